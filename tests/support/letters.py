"""One letter, in the markup that Word and LibreOffice write, and a PDF that is put together by hand."""

import io
import zipfile

LETTER = [
    "Harbour Clinic",
    "Your visit",
    "Come on Tuesday.[1]",
    "Take (struck out: 50) 10 mg of 10³.",
    "1. Do not bring:",
    "a) petrol",
    "See the map",
    "2. Show your card.",
    "Time: Morning; Dose: 5 mg",
    "Time: Morning; Dose: 1 drop",
    "☑ Fasting",
    "Mind the step",
    "[1] Unless it snows.",
    "Comment: Check this",
]
WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_WORD_NAMES = f'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="{_RELATIONS}" xmlns:mc="mc"'
_OPEN_NAMES = " ".join(
    f'xmlns:{name}="{name}"' for name in ("office", "style", "text", "table", "draw", "form")
)


def packed(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def _run(text, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>"


def _paragraph(text, settings="", look=""):
    return f"<w:p><w:pPr>{settings}</w:pPr>{_run(text, look)}</w:p>"


def _item(text, depth):
    return _paragraph(text, f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="1"/></w:numPr>')


def word_file(address="https://example.org/map", **more_parts):
    box = f"<w:txbxContent>{_paragraph('Mind the step')}</w:txbxContent>"
    raised = '<w:vertAlign w:val="superscript"/>'
    body = f"""{_paragraph("Your visit", '<w:pStyle w:val="berschrift1"/>')}
        <w:p>{_run("Come on ")}<w:del><w:r><w:delText>Monday</w:delText></w:r></w:del>
          <w:ins>{_run("Tues")}{_run("day.")}</w:ins><w:r><w:footnoteReference w:id="2"/></w:r></w:p>
        <w:p>{_run("Take ")}{_run("5", "<w:strike/>")}{_run("0", "<w:strike/>")}{_run(" 10 mg of 10")}
          {_run("3", raised)}{_run("hidden", "<w:vanish/>")}{_run(".")}</w:p>
        {_item("Do not bring:", 0)}{_item("petrol", 1)}
        <w:p>{_run("See ")}<w:hyperlink r:id="map">{_run("the map")}</w:hyperlink></w:p>
        {_item("Show your card.", 0)}
        <w:tbl><w:tr><w:tc>{_paragraph("Time", look="<w:b/>")}</w:tc><w:tc>{_paragraph("Dose", look="<w:b/>")}</w:tc></w:tr>
          <w:tr><w:tc><w:tcPr><w:vMerge w:val="restart"/></w:tcPr>{_paragraph("Morning")}</w:tc><w:tc>{_paragraph("5 mg")}</w:tc></w:tr>
          <w:tr><w:tc><w:tcPr><w:vMerge/></w:tcPr><w:p/></w:tc><w:sdt><w:sdtContent><w:tc>{_paragraph("1 drop")}</w:tc></w:sdtContent></w:sdt></w:tr></w:tbl>
        <w:p><w:r><w:sym w:font="Wingdings" w:char="F0FE"/></w:r>{_run(" Fasting")}
          <w:r><mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent></w:r></w:p>
        <w:sectPr><w:headerReference w:type="default" r:id="header"/></w:sectPr>"""
    parts = {
        "document": f"<w:body>{body}</w:body>",
        "styles": '<w:style w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style>',
        "numbering": """<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:lvlText w:val="%1."/></w:lvl>
            <w:lvl w:ilvl="1"><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="%2)"/></w:lvl></w:abstractNum>
            <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>""",
        "footnotes": f'<w:footnote w:id="2">{_paragraph("Unless it snows.")}</w:footnote>',
        "comments": f"<w:comment>{_paragraph('Check this')}</w:comment>",
        "header": _paragraph("Harbour Clinic") + _paragraph("1"),
    }
    relations = "".join(
        f'<Relationship Id="{one}" Type="{_RELATIONS}/{one}" Target="{one}.xml"/>' for one in parts
    )
    link = f'<Relationship Id="map" Type="{_RELATIONS}/hyperlink" Target="{address}" TargetMode="External"/>'
    main = f'<Relationship Id="main" Type="{_RELATIONS}/officeDocument" Target="word/document.xml"/>'
    return packed(
        {
            "[Content_Types].xml": "<Types/>",
            "_rels/.rels": f"<Relationships>{main}</Relationships>",
            "word/_rels/document.xml.rels": f"<Relationships>{relations}{link}</Relationships>",
            **{
                f"word/{name}.xml": f"<w:{name} {_WORD_NAMES}>{xml}</w:{name}>" for name, xml in parts.items()
            },
            **more_parts,
        }
    )


def open_document_file(manifest="<manifest/>"):
    def cell(text, settings=""):
        return f"<table:table-cell {settings}><text:p>{text}</text:p></table:table-cell>"

    styles = {
        "S": 'style:text-line-through-style="solid"',
        "U": 'style:text-position="super 58%"',
        "H": 'text:display="none"',
    }
    looks = "".join(
        f'<style:style style:name="{name}"><style:text-properties {look}/></style:style>'
        for name, look in styles.items()
    )
    content = f"""<office:document-content {_OPEN_NAMES}><office:automatic-styles>{looks}
        <text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="1" style:num-suffix="."/>
          <text:list-level-style-number text:level="2" style:num-format="a" style:num-suffix=")"/></text:list-style>
        </office:automatic-styles><office:body><office:text>
        <office:forms><form:checkbox form:id="c" form:current-state="checked" form:label="Fasting"/></office:forms>
        <text:tracked-changes><text:changed-region><text:deletion><text:p>Monday</text:p></text:deletion></text:changed-region></text:tracked-changes>
        <text:h>Your visit</text:h>
        <text:p>Come on <text:change/>Tuesday.<text:note><text:note-citation>1</text:note-citation>
          <text:note-body><text:p>Unless it snows.</text:p></text:note-body></text:note></text:p>
        <text:p>Take <text:span text:style-name="S">50</text:span><text:s/>10 mg of 10<text:span
          text:style-name="U">3</text:span><text:span text:style-name="H">hidden</text:span>.<office:annotation><text:p>Check this</text:p></office:annotation></text:p>
        <text:list xml:id="first" text:style-name="L"><text:list-item><text:p>Do not bring:</text:p>
          <text:list><text:list-item><text:p>petrol</text:p></text:list-item></text:list></text:list-item></text:list>
        <text:p>See <text:a href="https://example.org/map">the map</text:a></text:p>
        <text:list text:continue-list="first" text:style-name="L"><text:list-item><text:p>Show your card.</text:p></text:list-item></text:list>
        <table:table><table:table-header-rows><table:table-row>{cell("Time")}{cell("Dose")}</table:table-row></table:table-header-rows>
          <table:table-row>{cell("Morning", 'table:number-rows-spanned="2"')}{cell("5 mg")}</table:table-row>
          <table:table-row><table:covered-table-cell/>{cell("1 drop")}</table:table-row></table:table>
        <text:p><draw:control draw:control="c"/><draw:frame><draw:text-box><text:p>Mind the step</text:p></draw:text-box></draw:frame></text:p>
        </office:text></office:body></office:document-content>"""
    header = (
        "<style:master-page><style:header><text:p>Harbour Clinic</text:p></style:header></style:master-page>"
    )
    return packed(
        {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "META-INF/manifest.xml": manifest,
            "content.xml": content,
            "styles.xml": f"<office:document-styles {_OPEN_NAMES}>{header}</office:document-styles>",
        }
    )


def pdf_file(lines, fields=()):
    """`lines` are (x, y, text), drawn from left to right in a font that the file does not hold.

    `fields` are the entries of a form's widgets.
    """
    unusual = sorted({character for _, _, text in lines for character in text if not character.isascii()})
    codes = {ord(character): 128 + at for at, character in enumerate(unusual)}
    names = "".join(f"/uni{ord(character):04X}" for character in unusual)
    drawing = "".join(
        f"BT /F 12 Tf {x} {y} Td <{text.translate(codes).encode('latin-1').hex()}> Tj ET "
        for x, y, text in lines
    )
    widgets = " ".join(f"{6 + at} 0 R" for at in range(len(fields)))
    objects = [
        f"<</Type/Catalog/Pages 2 0 R{f'/AcroForm<</Fields[{widgets}]>>' if fields else ''}>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 500 300]/Contents 4 0 R/Annots[{widgets}]/Resources<</Font<</F 5 0 R>>>>>>",
        f"<</Length {len(drawing)}>>\nstream\n{drawing}\nendstream",
        f"<</Type/Font/Subtype/TrueType/BaseFont/Unknown/FirstChar 32/LastChar 255/Widths[{'580 620 ' * 112}]"
        "/FontDescriptor<</Type/FontDescriptor/FontName/Unknown/Flags 32/Ascent 900/Descent -200>>"
        f"/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[128{names}]>>>>",
        *(f"<</Type/Annot/Subtype/Widget/T(f{at}){entries}>>" for at, entries in enumerate(fields)),
    ]
    body = "".join(f"{number} 0 obj\n{one}\nendobj\n" for number, one in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer<</Root 1 0 R>>\n%%EOF".encode()
