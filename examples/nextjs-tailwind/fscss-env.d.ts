/// <reference types="postcss-fscss/imports" />
