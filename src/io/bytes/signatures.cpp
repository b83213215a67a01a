#include "io/bytes/signatures.hpp"

#include <array>

#include "io/messages.hpp"
#include "io/words.hpp"

namespace kecore::io {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view magic;
    std::string_view what;
    std::size_t offset = 0;
};

constexpr std::array signatures{
    Signature{"\x89PNG", "a PNG image"},
    Signature{"\xff\xd8\xff", "a JPEG image"},
    Signature{"GIF87a", "a GIF image"},
    Signature{"GIF89a", "a GIF image"},
    Signature{"II*\0"sv, "a TIFF image"},
    Signature{"MM\0*"sv, "a TIFF image"},
    Signature{"WEBPVP8", "a WebP image", 8},
    Signature{"%PDF-", "a PDF document"},
    Signature{"%!PS", "a PostScript document"},
    Signature{"{\\rtf", "an RTF document (save it as plain text)"},
    Signature{"\xd0\xcf\x11\xe0", "an old workbook or Office document (save it as .xlsx or CSV)"},
    Signature{"7z\xbc\xaf", "a 7-Zip archive (unpack it first)"},
    Signature{"Rar!\x1a", "a RAR archive (unpack it first)"},
    Signature{"\x04\x22\x4d\x18", "LZ4 data (unpack it first)"},
    Signature{"\x1f\x9d", "data packed by compress (unpack it first)"},
    Signature{"\177ELF", "a program"},
    Signature{"SQLite format 3", "an SQLite database"},
    Signature{"PAR1\x15", "a Parquet table (save it as CSV)"},
    Signature{"\x93NUMPY", "a NumPy array (load it, and call kecore from Python)"},
    Signature{"\x89HDF", "an HDF5 file"},
    Signature{"MATLAB 5.0 MAT", "a MATLAB file"},
    Signature{"MATLAB 7.3 MAT", "a MATLAB file"},
    Signature{"version https://git-lfs", "a Git LFS pointer (fetch the file itself)"},
};

/// How the first line begins, in lower case, in graph formats that are not read.
constexpr std::array openings{
    Signature{"nodedef>", "GDF"},
    Signature{"dl n=", "UCINET's DL"},
    Signature{"dl n =", "UCINET's DL"},
    Signature{"leda.graph", "a LEDA file"},
    Signature{"*node data", "NetDraw's VNA"},
    Signature{"*tie data", "NetDraw's VNA"},
    Signature{"(tlp ", "a Tulip file"},
    Signature{"@prefix ", "RDF"},
};

/// Its third line has a type such as RUA and the sizes, and its fourth has Fortran's formats.
bool is_harwell_boeing(std::string_view head) {
    take_line(head);
    std::string_view counts = take_line(head);
    std::string_view sizes = take_line(head);
    const std::string type = lowercase(take_word(sizes));
    return type.size() == 3 && type.find_first_of("rcpiq") == 0 && type.find_last_of("ae") == 2 &&
           take_integer(counts) && take_integer(sizes) && take_integer(sizes) &&
           first_word(take_line(head)).starts_with('(');
}

[[noreturn]] void refuse(std::string_view what) {
    throw Malformed("this is " + std::string(what) + ", not a graph in a format that kecore reads");
}

}  // namespace

void refuse_foreign_bytes(std::string_view head) {
    for (const auto& [magic, what, offset] : signatures) {
        if (head.size() >= offset && head.substr(offset).starts_with(magic)) refuse(what);
    }
    if (head.starts_with('\x80') && head.find_first_of("\2\3\4\5") == 1)
        refuse("a Python pickle (load it, and call kecore from Python)");
    if (head.starts_with("BM") && head.find("\0\0\0\0"sv) <= 6) refuse("a BMP image");
}

std::string root_element(std::string_view head) {
    bool declared = false;
    for (head = without_leading_space(head); head.starts_with("<?") || head.starts_with("<!");) {
        if (lowercase(head.substr(0, 10)) == "<!doctype ") {
            head = without_leading_space(head.substr(10));
            return lowercase(head.substr(0, head.find_first_of(" \t\n>[")));
        }
        const std::size_t end = head.find(head.starts_with("<!--") ? "-->" : ">");
        head.remove_prefix(std::min(head.find('<', end), head.size()));
        declared = true;
    }
    if (!head.starts_with('<')) return declared ? "xml" : "";
    const std::string_view tag = head.substr(1, head.find_first_of(" \t\n>", 1) - 1);
    std::string name = lowercase(tag.substr(tag.find(':') + 1));
    if (name.ends_with('/')) name.pop_back();
    // Without a declaration, an unknown tag may be a name in angle brackets, as in RDF.
    const bool known =
        is_one_of(name, "graphml gexf graph svg html head body title h1 div table error");
    return declared || known ? name : "";
}

void refuse_foreign_text(std::string_view head) {
    if (is_harwell_boeing(head))
        refuse("a Harwell-Boeing or Rutherford-Boeing matrix (save it as Matrix Market)");
    head = without_leading_space(head);
    const std::string root = root_element(head);
    if (is_one_of(root, "html head body title h1 div table")) {
        refuse("an HTML page (perhaps from a download that failed)");
    }
    if (root == "svg") refuse("an SVG image");
    if (root == "workbook") refuse("a workbook in XML (save it as .xlsx or CSV)");
    if (!is_one_of(root, "graphml gexf") && !root.empty())
        refuse("XML with the root element " + excerpt(root));
    const std::string_view statement = trimmed(head.substr(0, head.find('\n')));
    if (statement.starts_with('<') && lowercase(statement).find("sparse ") != statement.npos &&
        head.find("stored element") != head.npos)
        refuse("a printed sparse matrix (save it with scipy.io.mmwrite, for --format mtx)");
    if ((statement.starts_with('<') || statement.starts_with("_:")) && statement.ends_with(" ."))
        refuse("RDF in N-Triples (--format edgelist --columns 1,3 joins subjects and objects)");
    const std::string line = lowercase(trimmed(take_line(head).substr(0, 80)));
    if (line == "404: not found" || line == "404 not found" || line == "404 page not found") {
        refuse("the error message of a download that failed");
    }
    for (const auto& [opening, what, offset] : openings) {
        if (line.starts_with(opening)) refuse(std::string(what) + " (export it as GraphML)");
    }
}

}  // namespace kecore::io
