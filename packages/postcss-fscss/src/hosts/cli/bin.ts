#!/usr/bin/env node
const { warmStart }: typeof import('./warm-start') = require('./warm-start')

warmStart()
require('./index')
