/*
 * The tokens of ISO 10303-21, editions 2 and 3.
 *
 * Line breaks may stand anywhere, even inside a token, and mean nothing: these rules describe the text without them.
 * They also take what real files write against the standard: lower case, and reals such as .5 and 1E-7.
 *
 * The parser runs on Scanner, which finds the same tokens in raw bytes. ScannerTest holds it to these rules.
 */
lexer grammar StepLexer;

options { caseInsensitive = true; }

// Stands in for the text after a window that ends between two instances.
tokens { CUT }

@members {
/** After the directive \S\ an apostrophe is a character, and is not doubled. */
private boolean afterPageDirective() {
    return _input.LA(-3) == '\\' && _input.LA(-2) == 'S' && _input.LA(-1) == '\\';
}
}

START     : 'ISO-10303-21' ;
END       : 'END-ISO-10303-21' -> mode(TRAILER) ;
HEADER    : 'HEADER' ;
ANCHOR    : 'ANCHOR' ;
REFERENCE : 'REFERENCE' ;
DATA      : 'DATA' ;
ENDSEC    : 'ENDSEC' ;
KEYWORD   : '!'? NAME ;

INTEGER     : SIGN? DIGIT+ ;
REAL        : SIGN? (DIGIT+ '.'? DIGIT* | '.' DIGIT+) ('E' SIGN? DIGIT+)? ;
STRING      : '\'' CHARACTER* {!afterPageDirective()}? '\'' ;
BINARY      : '"' [0-9A-F]* '"' ;
ENUMERATION : '.' NAME '.' ;
ENTITY_NAME : '#' DIGIT+ ;
VALUE_NAME  : '@' DIGIT+ ;
CONSTANT    : [#@] NAME ;
RESOURCE    : '<' ~[<>]* '>' ;

OPEN        : '(' ;
CLOSE       : ')' ;
COMMA       : ',' ;
SEMICOLON   : ';' ;
EQUALS      : '=' ;
UNSET       : '$' ;
DERIVED     : '*' ;
OPEN_BRACE  : '{' ;
CLOSE_BRACE : '}' ;
COLON       : ':' ;

SPACE           : [\u0000-\u0020]+ -> skip ;
COMMENT         : '/*' .*? '*/' -> skip ;
PRINT_DIRECTIVE : '\\' [NF] '\\' -> skip ;

// No rule of the parser takes these. They are tokens so that an error can name its cause.
OPEN_STRING  : '\'' CHARACTER* EOF ;
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
UNKNOWN      : . ;

fragment NAME      : [A-Z_] [A-Z0-9_]* ;
fragment SIGN      : [+-] ;
fragment DIGIT     : [0-9] ;
fragment CHARACTER : ~'\'' | {afterPageDirective()}? '\'' | {!afterPageDirective()}? '\'\'' ;

// After the end marker, where only signatures belong.
mode TRAILER;

SIGNATURE         : 'SIGNATURE' ';'? [A-Z0-9+/=\u0000-\u0020]* 'ENDSEC' ;
TRAILER_SEMICOLON : [;] -> type(SEMICOLON) ;
TRAILER_SPACE     : [\u0000-\u0020]+ -> skip ;
TRAILER_COMMENT   : '/*' .*? '*/' -> skip ;
TRAILING_BYTE     : . ;
