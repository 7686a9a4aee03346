/*
 * The tokens of IGES's free format, in which the Global and the Parameter Data sections are written.
 *
 * The input is the data columns of one record's lines, each followed by a line feed. A file chooses its two delimiters,
 * so the Columns stream shows them to these rules as a comma and a semicolon. The rules also take what real files write
 * against the standard: lower-case exponents, numbers split across lines, and strings with no count.
 */
lexer grammar IgesLexer;

DELIMITER : ',' ;
TERMINATOR : ';' ;

// No rule can count, so the action takes the characters.
STRING : DIGITS SPLIT? 'H' {((Columns) _input).skipString(_tokenStartCharIndex);} ;

INTEGER : SIGN? DIGITS ;
REAL : SIGN? (DIGITS (SPLIT? '.' (SPLIT? DIGITS)?)? | '.' SPLIT? DIGITS) (SPLIT? [EeDd] SPLIT? SIGN? DIGITS)? ;

BLANK : [ \t\n]+ -> skip ;

// One character of a string that has no count.
OTHER : . ;

fragment DIGITS : [0-9] (SPLIT? [0-9])* ;
fragment SIGN : [+-] SPLIT? ;
fragment SPLIT : ' '* '\n' ;
