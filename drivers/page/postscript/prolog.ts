export const DICTIONARY = 'figconvert';

/**
 * Paths and pens take PDF's operator names. `latin` gives a font the Latin-1 encoding, with ASCII's
 * own quotes and hyphen. An imported EPS runs between `beginEps` and `endEps`, which undo whatever
 * it leaves behind (Adobe Technical Note 5002).
 */
export const PROLOG = `%%BeginProlog
/${DICTIONARY} 64 dict def
${DICTIONARY} begin
/m /moveto load def /l /lineto load def /c /curveto load def /h /closepath load def
/w /setlinewidth load def /J /setlinecap load def /j /setlinejoin load def /d /setdash load def
/q /gsave load def /Q /grestore load def /W /clip load def /n /newpath load def
/S /stroke load def /f /fill load def /f* /eofill load def /rg /setrgbcolor load def
/Tf /selectfont load def
/latin {
  findfont dup length dict begin
  { 1 index /FID ne { def } { pop pop } ifelse } forall
  /Encoding ISOLatin1Encoding 256 array copy
  dup 39 /quotesingle put dup 45 /hyphen put dup 96 /grave put def
  currentdict end definefont pop
} bind def
/beginEps {
  /beforeEps save def count /operands exch def /dictionaries countdictstack def
  userdict begin /showpage {} def /setpagedevice { pop } def
  0 setgray 1 setlinewidth 0 setlinecap 0 setlinejoin [] 0 setdash newpath
} bind def
/endEps {
  count //${DICTIONARY} /operands get sub { pop } repeat
  countdictstack //${DICTIONARY} /dictionaries get sub { end } repeat
  beforeEps restore
} bind def
end
%%EndProlog`;
