/*
 * The exchange structure of ISO 10303-21, editions 2 and 3, for any schema.
 *
 * Every choice is made on one token, and no tree is built: the actions write each value to a Tape. A file is parsed in
 * windows that are cut between instances, so there is an entry rule for the first window and one for the later ones.
 */
parser grammar StepParser;

options { tokenVocab = StepLexer; superClass = OneTokenParser; }

@header {
import dev.knotwork.text.syntax.OneTokenParser;
}

@members {
Tape tape;
}

exchangeFile : START ';' headerSection anchorSection? referenceSection? dataSection* closing ;

continuation : instance* endOfData dataSection* closing ;

// Not in the standard: instances as people paste them, with no header.
bareInstances : (DATA {tape.openData();} ';')? instance* (endOfData (closing | EOF) | EOF) ;

headerSection : HEADER ';' headerEntity* ENDSEC ';' ;

headerEntity : {tape.beginHeaderEntity(getCurrentToken());} simpleRecord last=';' {tape.endInstance($last);} ;

anchorSection : ANCHOR ';' anchor* ENDSEC ';' ;

anchor : RESOURCE '=' parameter anchorTag* ';' ;

anchorTag : '{' word=(KEYWORD | HEADER | ANCHOR | REFERENCE | DATA) {tape.keyword($word);} ':' parameter '}' ;

referenceSection : REFERENCE ';' reference* ENDSEC ';' ;

reference : name=(ENTITY_NAME | VALUE_NAME) {tape.external($name);} '=' RESOURCE ';' ;

dataSection : DATA {tape.openData();} list? ';' instance* endOfData ;

endOfData : ENDSEC {tape.closeData($ENDSEC);} ';' | CUT ;

closing : END {tape.closeFile($END);} ';' signature* trailingBytes | CUT ;

signature : SIGNATURE {tape.signed();} ';' ;

trailingBytes : first=(TRAILING_BYTE | SEMICOLON) {tape.trailingBytes($first);} | EOF ;

instance
    : ENTITY_NAME {tape.beginInstance($ENTITY_NAME);} '=' (simpleRecord | complexRecord) last=';' {tape.endInstance($last);}
    ;

complexRecord : OPEN {tape.open($OPEN);} simpleRecord+ ')' {tape.close();} ;

// Also a typed parameter, such as LENGTH_MEASURE(1.).
simpleRecord : word=(KEYWORD | HEADER | ANCHOR | REFERENCE | DATA) {tape.keyword($word);} list ;

// After a comma stands a parameter. It is spelt out, since each call of a rule makes an object.
list
    : OPEN {tape.open($OPEN);}
      ( parameter
        ( ','
          ( value=(INTEGER | REAL | STRING | BINARY | ENUMERATION | ENTITY_NAME | VALUE_NAME | CONSTANT | RESOURCE | '$' | '*')
            {tape.scalar($value);}
          | list
          | simpleRecord
          )
        )*
      )?
      ')' {tape.close();}
    ;

parameter
    : value=(INTEGER | REAL | STRING | BINARY | ENUMERATION | ENTITY_NAME | VALUE_NAME | CONSTANT | RESOURCE | '$' | '*')
      {tape.scalar($value);}
    | list
    | simpleRecord
    ;
