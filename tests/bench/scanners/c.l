/* The tokens of C11, before preprocessing. c.re has the same rules for re2c. */
%option noyywrap nounput noinput
%{
#include "tokens.h"
%}

D       [0-9]
H       [0-9A-Fa-f]
E       [Ee][+-]?{D}+
P       [Pp][+-]?{D}+
FS      [fFlL]
IS      [uUlL]*

%%

[ \t\v\f\r\n]+                          ;
\\\n                                    ;
"/*"([^*]|"*"+[^*/])*"*"+"/"            ;
"//".*                                  ;

"auto"                                  return KW_AUTO;
"break"                                 return KW_BREAK;
"case"                                  return KW_CASE;
"char"                                  return KW_CHAR;
"const"                                 return KW_CONST;
"continue"                              return KW_CONTINUE;
"default"                               return KW_DEFAULT;
"do"                                    return KW_DO;
"double"                                return KW_DOUBLE;
"else"                                  return KW_ELSE;
"enum"                                  return KW_ENUM;
"extern"                                return KW_EXTERN;
"float"                                 return KW_FLOAT;
"for"                                   return KW_FOR;
"goto"                                  return KW_GOTO;
"if"                                    return KW_IF;
"inline"                                return KW_INLINE;
"int"                                   return KW_INT;
"long"                                  return KW_LONG;
"register"                              return KW_REGISTER;
"restrict"                              return KW_RESTRICT;
"return"                                return KW_RETURN;
"short"                                 return KW_SHORT;
"signed"                                return KW_SIGNED;
"sizeof"                                return KW_SIZEOF;
"static"                                return KW_STATIC;
"struct"                                return KW_STRUCT;
"switch"                                return KW_SWITCH;
"typedef"                               return KW_TYPEDEF;
"union"                                 return KW_UNION;
"unsigned"                              return KW_UNSIGNED;
"void"                                  return KW_VOID;
"volatile"                              return KW_VOLATILE;
"while"                                 return KW_WHILE;
"_Alignas"                              return KW_ALIGNAS;
"_Alignof"                              return KW_ALIGNOF;
"_Atomic"                               return KW_ATOMIC;
"_Bool"                                 return KW_BOOL;
"_Complex"                              return KW_COMPLEX;
"_Generic"                              return KW_GENERIC;
"_Imaginary"                            return KW_IMAGINARY;
"_Noreturn"                             return KW_NORETURN;
"_Static_assert"                        return KW_STATIC_ASSERT;
"_Thread_local"                         return KW_THREAD_LOCAL;

"..."                                   return ELLIPSIS;
">>="                                   return RIGHT_ASSIGN;
"<<="                                   return LEFT_ASSIGN;
"+="                                    return ADD_ASSIGN;
"-="                                    return SUB_ASSIGN;
"*="                                    return MUL_ASSIGN;
"/="                                    return DIV_ASSIGN;
"%="                                    return MOD_ASSIGN;
"&="                                    return AND_ASSIGN;
"^="                                    return XOR_ASSIGN;
"|="                                    return OR_ASSIGN;
">>"                                    return RIGHT;
"<<"                                    return LEFT;
"++"                                    return INCREMENT;
"--"                                    return DECREMENT;
"->"                                    return ARROW;
"&&"                                    return AND;
"||"                                    return OR;
"<="                                    return AT_MOST;
">="                                    return AT_LEAST;
"=="                                    return EQUAL;
"!="                                    return UNEQUAL;
"##"                                    return PASTE;
[-+*/%&|^~!<>=?:;,.#(){}[\]]            return yytext[0];

[A-Za-z_][A-Za-z0-9_]*                  return NAME;
0[xX]{H}+{IS}                           return NUMBER;
{D}+{IS}                                return NUMBER;
{D}+{E}{FS}?                            return REAL;
({D}*"."{D}+|{D}+"."){E}?{FS}?          return REAL;
0[xX]({H}*"."{H}+|{H}+"."?){P}{FS}?     return REAL;
[LuU]?'([^'\\\n]|\\.)+'                 return CHARACTER;
([LuU]|u8)?\"([^"\\\n]|\\(.|\n))*\"     return STRING;
.                                       return STRAY;
