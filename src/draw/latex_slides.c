#include "draw/latex_slides.h"

/* \nodalturn{N}{A}{B} sets \nodalshown for part N, counted from 0 and from the frame's last \pause.
 * A is "-" for the first part, which shows on earlier slides too, and B is "-" for the last.
 * \nodalframed is 1 in a frame that cannot break, and 2 in one that can. */
static const char TURNS[] =
    "\\def\\nodalframed{0}\\def\\nodalshown{1}\\def\\nodalturn#1#2#3{}%\n"
    "\\ifdefined\\insertframenumber\\ifcsname beamer@autobreakcount\\endcsname\n"
    "  \\ifnum\\csname beamer@autobreakcount\\endcsname=0 \\def\\nodalframed{1}%\n"
    "  \\else\\def\\nodalframed{2}\\fi\\fi\\fi\n"
    "\\if1\\nodalframed\\def\\nodalturn#1#2#3{\\def\\nodalshown{0}%\n"
    "  \\edef\\nodalspec{\\string:#2\\the\\numexpr#1+1\\relax#3}%\n"
    "  \\edef\\nodalspec{<#2\\the\\numexpr#1+\\value{beamerpauses}\\relax#3%\n"
    "    |handout\\nodalspec|trans\\nodalspec>}%\n"
    "  \\expandafter\\only\\nodalspec{\\def\\nodalshown{1}}%\n"
    "  \\if-#3\\relax\\addtocounter{beamerpauses}{#1}\\fi}\\fi\n";

/* Cuts box 2 into slides. A piece that is too tall, since it has no place to break, is shrunk.
 * A table's heading is kept in a mark, so the last mark of a piece is what the next begins with. */
static const char DIVIDE[] =
    "\\def\\nodalcut#1#2{\\setbox0\\vsplit2 to.84\\textheight\\setbox0\\vbox{\\unvbox0}%\n"
    "  \\ifvoid2 \\nodalturn{#1}{#2}{-}\\let\\nodalnext\\relax\\else\\nodalturn{#1}{#2}{}%\n"
    "    \\setbox2\\vbox{\\hsize=\\linewidth\\small\\splitbotmark\\unvbox2}%\n"
    "    \\edef\\nodalnext{\\noexpand\\nodalcut{\\the\\numexpr#1+1}{}}\\fi\n"
    "  "
    "\\if1\\nodalshown\\ifdim\\ht0>.84\\textheight\\noindent\\resizebox{!}{.84\\textheight}{\\box0}"
    "\\par\n"
    "    \\else\\vbox to.84\\textheight{\\unvbox0\\vss}\\fi\\fi\\nodalnext}%\n"
    "\\def\\nodaldivide{\\vbadness=10000\\vfuzz=\\maxdimen\\splittopskip=8pt plus.3\\textheight\n"
    "  \\def\\nodalheading##1{\\mark{\\unexpanded{\\nodalheading{##1}}}\\nobreak##1}%\n"
    "  \\def\\nodalended{\\mark{}}%\n"
    "  \\setbox2\\vbox{\\hsize=\\linewidth\\small\\interlinepenalty=500\n"
    "    \\vskip0pt plus.3\\textheight\\nodalbody}\\nodalcut{0}{-}}%\n";

/* Tries sizes from 100 down to 84 percent, which is type of 9 points. */
static const char FIT[] =
    "\\def\\nodalfit#1{\\setbox0\\vbox{\\hsize=\\dimexpr\\linewidth*100/#1\\relax\\nodalbody}%\n"
    "  \\ifdim\\dimexpr\\ht0*#1/100\\relax>.84\\textheight\n"
    "    \\ifnum#1>84 \\edef\\nodalnext{\\noexpand\\nodalfit{\\the\\numexpr#1-4}}%\n"
    "    \\else\\let\\nodalnext\\nodaldivide\\fi\n"
    "  "
    "\\else\\def\\nodalnext{\\noindent\\resizebox{\\linewidth}{!}{\\box0}\\par}\\fi\\nodalnext}%\n";

void latex_slides_prepare(text *out) {
    text_add(out, TURNS);
}

void latex_slides_flow(text *out, const char *body, bool overlays, bool divides_frames) {
    text_format(out, "\\def\\nodalbody{%%\n%s}%%\n%s%s\\let\\nodalnext\\nodalbody\n", body, DIVIDE,
                overlays ? FIT : "");
    if (overlays)
        text_add(out, "\\if1\\nodalframed\\def\\nodalnext{\\nodalfit{100}}\\fi\n");
    if (divides_frames)
        text_add(out, "\\if2\\nodalframed\\let\\nodalnext\\nodaldivide\\fi\n");
    text_add(out, "\\nodalnext\n");
}

void latex_slides_part(text *out, const char *body, slong index, slong count) {
    text_format(out, "\\nodalturn{%ld}{%s}{%s}\\if1\\nodalshown\\par\n%s\\par\\medskip\\fi\n",
                index, index ? "" : "-", index == count - 1 ? "-" : "", body);
}
