// c.l, for re2c.
#include "re2c.h"

int yylex(void) {
    const unsigned char *YYCURSOR = resume, *YYMARKER, *start;
next:
    start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    D = [0-9];
    H = [0-9A-Fa-f];
    E = [Ee] [+-]? D+;
    P = [Pp] [+-]? D+;
    FS = [fFlL];
    IS = [uUlL]*;

    [ \t\v\f\r\n]+                                       { goto next; }
    "\\\n"                                               { goto next; }
    "/*" ([^*\x00] | "*"+ [^*/\x00])* "*"+ "/"           { goto next; }
    "//" [^\n\x00]*                                      { goto next; }

    "auto"                                               { TOKEN(KW_AUTO); }
    "break"                                              { TOKEN(KW_BREAK); }
    "case"                                               { TOKEN(KW_CASE); }
    "char"                                               { TOKEN(KW_CHAR); }
    "const"                                              { TOKEN(KW_CONST); }
    "continue"                                           { TOKEN(KW_CONTINUE); }
    "default"                                            { TOKEN(KW_DEFAULT); }
    "do"                                                 { TOKEN(KW_DO); }
    "double"                                             { TOKEN(KW_DOUBLE); }
    "else"                                               { TOKEN(KW_ELSE); }
    "enum"                                               { TOKEN(KW_ENUM); }
    "extern"                                             { TOKEN(KW_EXTERN); }
    "float"                                              { TOKEN(KW_FLOAT); }
    "for"                                                { TOKEN(KW_FOR); }
    "goto"                                               { TOKEN(KW_GOTO); }
    "if"                                                 { TOKEN(KW_IF); }
    "inline"                                             { TOKEN(KW_INLINE); }
    "int"                                                { TOKEN(KW_INT); }
    "long"                                               { TOKEN(KW_LONG); }
    "register"                                           { TOKEN(KW_REGISTER); }
    "restrict"                                           { TOKEN(KW_RESTRICT); }
    "return"                                             { TOKEN(KW_RETURN); }
    "short"                                              { TOKEN(KW_SHORT); }
    "signed"                                             { TOKEN(KW_SIGNED); }
    "sizeof"                                             { TOKEN(KW_SIZEOF); }
    "static"                                             { TOKEN(KW_STATIC); }
    "struct"                                             { TOKEN(KW_STRUCT); }
    "switch"                                             { TOKEN(KW_SWITCH); }
    "typedef"                                            { TOKEN(KW_TYPEDEF); }
    "union"                                              { TOKEN(KW_UNION); }
    "unsigned"                                           { TOKEN(KW_UNSIGNED); }
    "void"                                               { TOKEN(KW_VOID); }
    "volatile"                                           { TOKEN(KW_VOLATILE); }
    "while"                                              { TOKEN(KW_WHILE); }
    "_Alignas"                                           { TOKEN(KW_ALIGNAS); }
    "_Alignof"                                           { TOKEN(KW_ALIGNOF); }
    "_Atomic"                                            { TOKEN(KW_ATOMIC); }
    "_Bool"                                              { TOKEN(KW_BOOL); }
    "_Complex"                                           { TOKEN(KW_COMPLEX); }
    "_Generic"                                           { TOKEN(KW_GENERIC); }
    "_Imaginary"                                         { TOKEN(KW_IMAGINARY); }
    "_Noreturn"                                          { TOKEN(KW_NORETURN); }
    "_Static_assert"                                     { TOKEN(KW_STATIC_ASSERT); }
    "_Thread_local"                                      { TOKEN(KW_THREAD_LOCAL); }

    "..."                                                { TOKEN(ELLIPSIS); }
    ">>="                                                { TOKEN(RIGHT_ASSIGN); }
    "<<="                                                { TOKEN(LEFT_ASSIGN); }
    "+="                                                 { TOKEN(ADD_ASSIGN); }
    "-="                                                 { TOKEN(SUB_ASSIGN); }
    "*="                                                 { TOKEN(MUL_ASSIGN); }
    "/="                                                 { TOKEN(DIV_ASSIGN); }
    "%="                                                 { TOKEN(MOD_ASSIGN); }
    "&="                                                 { TOKEN(AND_ASSIGN); }
    "^="                                                 { TOKEN(XOR_ASSIGN); }
    "|="                                                 { TOKEN(OR_ASSIGN); }
    ">>"                                                 { TOKEN(RIGHT); }
    "<<"                                                 { TOKEN(LEFT); }
    "++"                                                 { TOKEN(INCREMENT); }
    "--"                                                 { TOKEN(DECREMENT); }
    "->"                                                 { TOKEN(ARROW); }
    "&&"                                                 { TOKEN(AND); }
    "||"                                                 { TOKEN(OR); }
    "<="                                                 { TOKEN(AT_MOST); }
    ">="                                                 { TOKEN(AT_LEAST); }
    "=="                                                 { TOKEN(EQUAL); }
    "!="                                                 { TOKEN(UNEQUAL); }
    "##"                                                 { TOKEN(PASTE); }
    [-+*/%&|^~!<>=?:;,.#(){}[\]]                         { TOKEN(*start); }

    [A-Za-z_] [A-Za-z0-9_]*                              { TOKEN(NAME); }
    "0" [xX] H+ IS                                       { TOKEN(NUMBER); }
    D+ IS                                                { TOKEN(NUMBER); }
    D+ E FS?                                             { TOKEN(REAL); }
    (D* "." D+ | D+ ".") E? FS?                          { TOKEN(REAL); }
    "0" [xX] (H* "." H+ | H+ "."?) P FS?                 { TOKEN(REAL); }
    [LuU]? ['] ([^'\\\n\x00] | [\\] [^\n\x00])+ [']      { TOKEN(CHARACTER); }
    ([LuU] | "u8")? ["] ([^"\\\n\x00] | [\\] [^\x00])* ["] { TOKEN(STRING); }
    "\x00"                                               { return 0; }
    *                                                    { TOKEN(STRAY); }
    */
}
