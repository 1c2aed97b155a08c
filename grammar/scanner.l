/* The tokens of the language, in every spelling that people paste: gp, Sage, Python, LaTeX and
 * word processors. The input is valid UTF-8. */
%option reentrant noyywrap nounput noinput nodefault never-interactive 8bit full
%option noyyalloc noyyrealloc
%option prefix="nodal_scan_" extra-type="passage *"

%{
#include "base/limits.h"
#include "lang/passage.h"
#include "parser.h"

static void emit(passage *p, int kind, size_t length) {
    p->too_long = p->too_long || p->tokens.count >= LIMIT_TOKENS;
    if (!p->too_long)
        *PUSH(p->tokens) = (token){kind, {(int32_t)(p->scanned - length), (int32_t)p->scanned}};
}

#define YY_USER_ACTION yyextra->scanned += (size_t)yyleng;
#define EMIT(kind) emit(yyextra, TOKEN_##kind, (size_t)yyleng)
%}

    /* No-break, typographic and ideographic spaces. */
WIDE_SPACE  \xC2\xA0|\xE2\x80[\x80-\x8A\xAF]|\xE2\x81\x9F|\xE3\x80\x80
    /* Soft hyphen, zero-width characters, direction marks, invisible operators, byte-order mark,
       and the colours of a copied screen. */
INVISIBLE   \xC2\xAD|\xE2\x80[\x8B-\x8F]|\xE2\x81[\xA0-\xA2]|\xEF\xBB\xBF|\x1B\[[0-9;]*[mK]
BLANK       [ \t\f\v]|{WIDE_SPACE}|{INVISIBLE}
CHARACTER   [\x00-\xFF][\x80-\xBF]*

SUBSCRIPT   \xE2\x82[\x80-\x89]
PROMPT      ((Q_[0-9p]+|Q{SUBSCRIPT}+|R|nodal|"..."|">>"|("("[0-9:]+") ")?"gp ")?">")|"? "|"sage:"|"....:"|"... "|"In ["[0-9]+"]:"|"%"[0-9]+" ="
JOIN        \\[ \t]*\n[ \t]*("...>"[ \t]*)?
INTEGER     [0-9](({JOIN}|{INVISIBLE})*[0-9])*
DECIMAL     ({INTEGER}("."|{INVISIBLE}*"."{INVISIBLE}*{INTEGER})?|"."{INTEGER})([eE]([-+]|"−")?[0-9]+)?
PLACES      {INTEGER}(":"{JOIN}?{INTEGER})*
LETTER      [A-Za-z_]|\xCE[\x91-\xBF]|\xCF[\x80-\x89]
RAISED      "⁰"|"¹"|"²"|"³"|"⁴"|"⁵"|"⁶"|"⁷"|"⁸"|"⁹"
SIZED       \\(left|right|[bB]igg?[lr]?){BLANK}*
DOUBLED     "ℚ"|"ℤ"|"ℝ"|"\\mathbb"{BLANK}*([QZR]|"{"[QZR]"}")
REMARK      "/*"([^*\n]|"*"+[^*/\n])*
QUOTE       \"|"“"|"”"

%%

^{BLANK}*({PROMPT})                  ;
{BLANK}+|\n|{JOIN}                   ;
("#"|"\\\\")[^\n]*                   ;
{REMARK}"*"+"/"                      ;
{REMARK}                             EMIT(UNKNOWN);
"$"|"&"|\\[,;:!()\[\]]|\\q?quad|"\\displaystyle" ;
\\[ \t]*                             yyextra->dangling = yyextra->scanned == yyextra->source.length;

{DECIMAL}                            EMIT(NUMBER);
{INTEGER}/".."                       EMIT(NUMBER);
("..."|"…"){PLACES}("."{PLACES})?"_"{INTEGER} EMIT(DIGITS);
("⁻"|"⁺")?({RAISED})+                EMIT(SUPERSCRIPT);
({LETTER})({LETTER}|[0-9])*          EMIT(NAME);
({DOUBLED})("_"?[0-9a-z]*|{SUBSCRIPT}+)|[QZ]{SUBSCRIPT}+ EMIT(FIELD);
"∞"|"\\infty"|"𝑥"                    EMIT(NAME);
({QUOTE})([^"\n\xE2]|\xE2[^\x80]|\xE2\x80[^\x9D])*({QUOTE}) EMIT(STRING);

"+"|"＋"                             EMIT(PLUS);
"-"|"−"|\xE2\x80[\x90-\x95]|"﹣"|"－" EMIT(MINUS);
"*"|"·"|"⋅"|"∙"|"•"|"×"|"∗"|"\\cdot"|"\\times" EMIT(TIMES);
"/"|"÷"|"⁄"|"∕"|"\\div"              EMIT(DIVIDE);
"^"|"**"|"ˆ"                         EMIT(POWER);
"'"|"′"|"’"                          EMIT(TICK);
"″"                                  { EMIT(TICK); EMIT(TICK); }
\\[dt]?frac                          EMIT(FRACTION);
({SIZED})?([(\[{]|"\\{")             EMIT(OPEN);
({SIZED})?([)\]}]|"\\}")             EMIT(CLOSE);
","                                  EMIT(COMMA);
";"                                  EMIT(SEMICOLON);
"="                                  EMIT(EQUALS);
"=="|"≡"|"\\equiv"                   EMIT(SAME);
"!"                                  EMIT(BANG);
"%"                                  EMIT(PERCENT);
".."|"..."|"…"                       EMIT(DOTS);
":"                                  EMIT(COLON);
\\[bp]?mod|"\\"(text|mathrm|operatorname)"{"" "*"mod"" "*"}" EMIT(MOD);
":="|"≔"                             EMIT(BECOMES);

\\[A-Za-z]+|"!="|"!!"                EMIT(UNKNOWN);
{CHARACTER}                          EMIT(UNKNOWN);

%%

void *yyalloc(yy_size_t size, yyscan_t scanner) {
    (void)scanner;
    return reallocate(NULL, size);
}

void *yyrealloc(void *block, yy_size_t size, yyscan_t scanner) {
    (void)scanner;
    return reallocate(block, size);
}

void scanner_run(passage *p) {
    if (!p->scanner)
        yylex_init_extra(p, &p->scanner);
    /* At each NUL, Flex reads the token again from its start. Another control character is as
     * meaningless, and takes no such time. */
    size_t length = p->source.length - p->scanned;
    char *copy = allocate((slong)length + 2, 1);
    memcpy(copy, text_string(&p->source) + p->scanned, length);
    for (char *at = copy; (at = memchr(at, 0, (size_t)(copy + length - at)));)
        *at = 1;
    YY_BUFFER_STATE buffer = yy_scan_buffer(copy, length + 2, p->scanner);
    p->dangling = false;
    yylex(p->scanner);
    yy_delete_buffer(buffer, p->scanner);
    free(copy);
}

void scanner_free(passage *p) {
    if (p->scanner)
        yylex_destroy(p->scanner);
}
