"""Excel workbooks, as openpyxl writes them."""

import io
import zipfile

import openpyxl
import pytest

PATH = [["source", "target"], ["ash", "elm"], ["elm", "oak"]]


def workbook(change=lambda book: None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(book)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def with_part(book, wanted, change):
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(book)) as old,
        zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            with new.open(name, "w") as part:
                part.writelines(change(old.read(name)) if wanted in name else [old.read(name)])
    return saved.getvalue()


def core(kecore, book, *options):
    return kecore.json("-", *options, stdin=book)["core"]


def test_cells_keep_their_text(kecore):
    book = workbook(a=[PATH[0], [100000.0, 'a, "b"\nc'], ['a, "b"\nc', "#tag"], ["007", None]])
    book = with_part(book, "sheet1", lambda xml: [xml.replace(b">100000<", b">1.0E5<")])
    assert core(kecore, book) == ["100000", "#tag", "007"]


def test_a_merged_cell_is_in_each_of_its_rows(kecore):
    rows = [PATH[0], ["hub", "ash"], [None, "elm"], [None, "oak"]]
    book = workbook(lambda book: book["a"].merge_cells("A2:A3"), a=rows)
    result = kecore.json("-", stdin=book)
    assert (result["edges"], result["core"]) == (2, ["ash", "elm", "oak"])


def test_the_sheet_is_the_only_one_that_could_hold_a_graph(kecore):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    book = workbook(hide, README=[["Trees", "2020"]], Empty=[], Trees=PATH, Old=[["x", "y"]])
    assert core(kecore, book) == ["ash", "oak"]
    assert kecore.json("-", "--member", "old", stdin=book)["corona"] == ["x", "y"]


def test_several_sheets_need_a_choice(kecore):
    book = workbook(North=PATH, South=[PATH[0], ["x", "y"], ["y", "z"]])
    message = kecore("-", stdin=book, status=2).stderr
    assert "--member" in message and "South" in message
    assert core(kecore, book, "--member", "South") == ["x", "z"]
    assert "no sheet" in kecore("-", "--member", "East", stdin=book, status=2).stderr
    done = kecore("-", "--list", "core", stdin=workbook(Nodes=[["Id"], ["yew"]], Edges=PATH))
    assert done.stdout == "ash\noak\n" and "kecore: warning:" in done.stderr


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda xml: xml[:-30], "sheet1.xml"),
        (lambda xml: xml.replace(b'r="A3"', b'r="XFE3"'), "outside the sheet"),
        (lambda xml: xml.replace(b'<row r="3"', b'<row r="1"'), "out of order"),
    ],
)
def test_a_damaged_sheet_is_refused(kecore, change, cause):
    book = with_part(workbook(a=PATH), "sheet1", lambda xml: [change(xml)])
    assert cause in kecore("-", stdin=book, status=2).stderr


def test_a_formula_needs_its_saved_value(kecore):
    book = workbook(a=[*PATH, ["oak", "=A2"]])
    assert "formula in row 4" in kecore("-", stdin=book, status=2).stderr


def test_unpacking_obeys_the_memory_limit(kecore):
    book = with_part(workbook(a=PATH), "sheet1", lambda xml: [xml, *[b" " * 2**20] * 128])
    assert "memory" in kecore("-", stdin=book, status=2, preexec_fn=kecore.cap(2**28)).stderr
