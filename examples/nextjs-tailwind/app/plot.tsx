import './plots.fscss'
import markup from './plots.fscss?markup'

/** A server component: the browser gets HTML and CSS, and no script. The compiler has escaped every cell. */
export function Plot({ selector }: { selector: string }) {
  return <div dangerouslySetInnerHTML={{ __html: markup[selector] }} />
}
