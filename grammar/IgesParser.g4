/*
 * One record of IGES's free format: the Global section, or the parameters of one entity.
 *
 * Every choice is made on one token, and no tree is built: the actions add each value to the Fields. What follows the
 * record delimiter is a comment.
 */
parser grammar IgesParser;

options { tokenVocab = IgesLexer; superClass = OneTokenParser; }

@header {
import dev.knotwork.text.syntax.OneTokenParser;
}

@members {
Fields fields;
}

record : field (DELIMITER field)* end=(TERMINATOR | EOF) {fields.end($end);} ;

// An empty field takes its default. One of several tokens is a string that has no count.
field
    : first=(INTEGER | REAL | STRING | OTHER) (last=(INTEGER | REAL | STRING | OTHER))* {fields.add($first, $last);}
    | {fields.addDefault();}
    ;
