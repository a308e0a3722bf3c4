// slp.l, for re2c. A start condition is a block of its own, reached by a goto.
#include "re2c.h"

int yylex(void) {
    const unsigned char *YYCURSOR = resume, *start;
    int depth = 0;
next:
    start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    [ \t\f\r\n]+                    { goto next; }
    ("--" | "//" | "#") [^\n\x00]*  { goto next; }
    "(*"                            { depth = 1; goto nested; }
    "/*"                            { goto block; }

    "print"                         { TOKEN(PRINT); }
    [A-Za-z_] [A-Za-z0-9_]*         { TOKEN(NAME); }
    [0-9]+                          { TOKEN(NUMBER); }
    ":="                            { TOKEN(ASSIGN); }
    ";"                             { TOKEN(';'); }
    ","                             { TOKEN(','); }
    "("                             { TOKEN('('); }
    ")"                             { TOKEN(')'); }
    "+"                             { TOKEN('+'); }
    "-"                             { TOKEN('-'); }
    "*"                             { TOKEN('*'); }
    "/"                             { TOKEN('/'); }
    "\x00"                          { return 0; }
    *                               { TOKEN(STRAY); }
    */
nested:
    /*!re2c
    "(*"                            { depth++; goto nested; }
    "*)"                            { if (--depth == 0) goto next; goto nested; }
    [^(*\x00]+ | [(*]               { goto nested; }
    "\x00"                          { return 0; }
    */
block:
    /*!re2c
    "*/"                            { goto next; }
    [^*\x00]+ | "*"                 { goto block; }
    "\x00"                          { return 0; }
    */
}
