# GAP requires a manual in PDF, and GAPDoc makes one only through LaTeX. This
# sets GAPDoc's text version in Courier, so that building needs no TeX.

# One drawing command for each line; the theme marks headings by the byte 1.
PdfLines := function(text)
  local plain;
  SizeScreen([80, 24]);
  GAPInfo.TermEncoding := "UTF-8";
  SetGAPDocTextTheme("none", rec(Heading := ["\001", ""], FillString := "-",
                                 flush := ["left", ""]));
  plain := SubstituteEscapeSequences(text, GAPDocTextTheme);
  plain := ReplacedString(StripEscapeSequences(plain), "∖", "\\");
  plain := Encode(SimplifiedUnicodeString(Unicode(plain), "latin1"), "latin1");
  return List(SplitString(plain, "\n"), function(line)
    local font, special;
    font := "/Plain";
    if '\001' in line then
      font := "/Bold";
      RemoveCharacters(line, "\001");
    fi;
    for special in "\\()" do
      line := ReplacedString(line, [special], ['\\', special]);
    od;
    return Concatenation(font, " 10 Tf (", line, ") '\n");
  end);
end;

PdfOfChapters := function(chapters)
  local perPage, objects, font, kids, lines, first, page, pdf, table, i;
  perPage := 60;
  objects := ["<< /Type /Catalog /Pages 2 0 R >>", "the pages, once known"];
  for font in ["Courier", "Courier-Bold"] do
    Add(objects, Concatenation("<< /Type /Font /Subtype /Type1 /BaseFont /",
                               font, " /Encoding /WinAnsiEncoding >>"));
  od;
  kids := [];
  for lines in List(chapters, PdfLines) do
    for first in perPage * [0 .. QuoInt(Length(lines) - 1, perPage)] do
      page := Concatenation("BT 12 TL 56 790 Td\n", Concatenation(
        lines{[first + 1 .. Minimum(first + perPage, Length(lines))]}), "ET");
      Add(objects, Concatenation("<< /Length ", String(Length(page)),
                                 " >>\nstream\n", page, "\nendstream"));
      Add(objects, StringFormatted(
        "<< /Type /Page /Parent 2 0 R /Contents {} 0 R >>", Length(objects)));
      Add(kids, StringFormatted("{} 0 R ", Length(objects)));
    od;
  od;
  objects[2] := Concatenation("<< /Type /Pages /MediaBox [0 0 595 842] ",
    "/Resources << /Font << /Plain 3 0 R /Bold 4 0 R >> >> /Count ",
    String(Length(kids)), " /Kids [", Concatenation(kids), "] >>");
  pdf := "%PDF-1.4\n";
  table := StringFormatted("xref\n0 {}\n0000000000 65535 f \n",
                           Length(objects) + 1);
  for i in [1 .. Length(objects)] do
    Append(table, ReplacedString(String(Length(pdf), 10), " ", "0"));
    Append(table, " 00000 n \n");
    Append(pdf, Concatenation(String(i), " 0 obj\n", objects[i], "\nendobj\n"));
  od;
  return Concatenation(pdf, table, StringFormatted(
    "trailer\n<< /Size {} /Root 1 0 R >>\nstartxref\n{}\n%%EOF\n",
    Length(objects) + 1, Length(pdf)));
end;
