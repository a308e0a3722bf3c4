// json.l, for re2c.
#include "re2c.h"

int yylex(void) {
    const unsigned char *YYCURSOR = resume, *YYMARKER, *start;
next:
    start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    INTEGER = "-"? ("0" | [1-9] [0-9]*);
    ESCAPE = [\\] (["\\/bfnrt] | "u" [0-9A-Fa-f]{4});

    [ \t\r\n]+                                  { goto next; }
    "{"                                         { TOKEN('{'); }
    "}"                                         { TOKEN('}'); }
    "["                                         { TOKEN('['); }
    "]"                                         { TOKEN(']'); }
    ":"                                         { TOKEN(':'); }
    ","                                         { TOKEN(','); }
    "true"                                      { TOKEN(KW_TRUE); }
    "false"                                     { TOKEN(KW_FALSE); }
    "null"                                      { TOKEN(KW_NULL); }
    INTEGER ("." [0-9]+)? ([Ee] [+-]? [0-9]+)?  { TOKEN(NUMBER); }
    ["] ([^"\\\x00-\x1F] | ESCAPE)* ["]         { TOKEN(STRING); }
    "\x00"                                      { return 0; }
    *                                           { TOKEN(STRAY); }
    */
}
