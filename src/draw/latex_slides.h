/* TeX that shows a long answer in a beamer frame that cannot break. Its parts become overlays, so
 * the one frame gives several slides, in a handout of the talk too. Anywhere else the parts follow
 * one another. */
#ifndef NODAL_DRAW_LATEX_SLIDES_H
#define NODAL_DRAW_LATEX_SLIDES_H

#include "base/memory.h"
#include "base/text.h"

/* Comes before the others. */
void latex_slides_prepare(text *out);
/* Paragraphs. With `overlays` they shrink a little if one slide can then hold them, and else TeX
 * divides them. With `divides_frames` it does that in a frame that can break too, in place of
 * beamer. A slide that begins between \nodalheading{...} and \nodalended repeats that heading. */
void latex_slides_flow(text *out, const char *body, bool overlays, bool divides_frames);
/* One of `count` parts, each of which fits a slide. */
void latex_slides_part(text *out, const char *body, slong index, slong count);

#endif
