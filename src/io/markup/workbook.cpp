// An Excel workbook (ECMA-376): a zip of XML. One sheet is turned into CSV, and read as a table.

#include <map>
#include <set>

#include "io/bytes/archive.hpp"
#include "io/formats/tables.hpp"
#include "io/markup/sheet.hpp"
#include "io/markup/xml.hpp"

namespace kecore::io {
namespace {

/// The files of the zip that bear on cells. They come in any order, so they are held.
class Parts {
public:
    Parts(ByteSource bytes, std::string name) : name_(std::move(name)) {
        const auto archive = open_archive(std::move(bytes), "zip");
        std::string block(std::size_t{1} << 16, '\0');
        while (const auto path = archive->next_file()) {
            if (!path->starts_with("xl/") || !is_one_of(extension_of(*path), "xml rels")) continue;
            std::string& part = parts_[*path];
            hold(path->size() + 100);
            while (const std::size_t count = archive->read(block)) {
                hold(count);
                part.append(block, 0, count);
            }
        }
    }

    [[nodiscard]] bool has(const std::string& path) const { return parts_.contains(path); }
    [[nodiscard]] std::size_t size() const { return size_; }

    void parse(const std::string& path, std::string_view root, XmlHandler& handler) const {
        if (!has(path))
            throw Malformed("this is no whole .xlsx workbook: it lacks " + excerpt(path) +
                            "; save the sheet as CSV");
        Text text(open_memory(parts_.at(path)), name_ + '(' + path + ')');
        try {
            parse_xml(text, root, handler);
        } catch (const Malformed& error) {
            text.fail(error.what());
        }
    }

private:
    void hold(std::size_t bytes) {
        size_ += bytes;
        if (!memory_.allows(3 * size_)) memory_.refuse("the unpacked workbook", 3 * size_);
    }

    std::string name_;
    std::map<std::string, std::string> parts_;
    std::size_t size_ = 0;
    MemoryBudget memory_;
};

struct Sheet {
    std::string name;
    std::string relation;
    bool hidden = false;
};

/// The sheets, and the paths behind their relations.
struct Contents final : XmlHandler {
    void start(const XmlElement& element) override {
        if (element.name == "sheet") {
            sheets.push_back({std::string(element.required("name")),
                              std::string(element.foreign_attribute("id")),
                              element.attribute("state").value_or("visible") != "visible"});
        } else if (element.name == "Relationship") {
            const std::string target(element.required("Target"));
            const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
            const std::string_view type = element.attribute("Type").value_or("");
            if (type.ends_with("/sharedStrings")) strings = path;
            if (type.ends_with("/styles")) styles = path;
            if (type.ends_with("/worksheet") && paths.insert(path).second)
                path_of[std::string(element.required("Id"))] = path;
        }
    }

    std::vector<Sheet> sheets;
    std::map<std::string, std::string> path_of;
    std::set<std::string> paths;
    std::string strings;
    std::string styles;
};

bool is_description(std::string_view sheet) {
    std::string name = lowercase(sheet);
    std::erase_if(name, [](char byte) { return byte == ' ' || byte == '_' || byte == '-'; });
    return is_one_of(name, "readme notes about info legend metadata description license licence");
}

struct Candidate {
    std::string name;
    std::string path;
    SheetExtent extent;
};

Candidate choose_sheet(Contents& contents, const Parts& parts, const SheetChoice& choice,
                       Remarks& remarks) {
    const std::string& wanted = choice.wanted;
    std::vector<Candidate> candidates;
    Cells all;
    Cells names;
    for (const Sheet& sheet : contents.sheets) {
        const auto found = contents.path_of.extract(sheet.relation);
        if (found.empty()) continue;
        all.push_back(sheet.name);
        const bool aside =
            sheet.hidden || (contents.sheets.size() > 1 && is_description(sheet.name));
        if (wanted.empty() ? aside : lowercase(sheet.name) != lowercase(wanted)) continue;
        Candidate candidate{sheet.name, found.mapped()};
        parts.parse(candidate.path, "worksheet", candidate.extent);
        if (candidate.extent.cells == 0 && wanted.empty()) continue;
        names.push_back(sheet.name);
        candidates.push_back(std::move(candidate));
    }
    if (candidates.size() == 1) {
        if (all.size() > 1 && wanted.empty())
            remarks.note("Read the sheet " + excerpt(names[0]) + '.');
        return std::move(candidates[0]);
    }
    const auto edges = std::ranges::find_if(candidates, [&](const Candidate& sheet) {
        return is_one_of(lowercase(sheet.name), choice.usual);
    });
    if (edges != candidates.end()) {
        remarks.settle(
            Likeness::likely,
            {"of the sheets " + listed(names, "") + " only " + excerpt(edges->name) + " was read",
             "--member picks one, and --vertices reads the sheet of vertices"});
        return std::move(*edges);
    }
    throw Malformed((!wanted.empty()
                         ? "the workbook has no sheet " + excerpt(wanted) + "; --member picks one"
                     : candidates.empty() ? "no visible sheet of the workbook has cells"
                                          : std::string(choice.doubt)) +
                    " (it holds " + listed(all, "nothing") + ')');
}

struct WrittenSheet {
    std::string name;
    std::size_t width = 0;
    std::string csv;
};

WrittenSheet chosen_sheet_as_csv(Text& text, const SheetChoice& choice, Remarks& remarks) {
    const Parts parts(std::move(*text.workbook()), text.file_name());
    Contents contents;
    parts.parse("xl/workbook.xml", "workbook", contents);
    parts.parse("xl/_rels/workbook.xml.rels", "Relationships", contents);
    Candidate sheet = choose_sheet(contents, parts, choice, remarks);
    CellValues values;
    parts.parse("xl/workbook.xml", "workbook", values);
    if (parts.has(contents.styles)) parts.parse(contents.styles, "styleSheet", values);
    SheetWriter writer(std::move(sheet.extent), values, parts.size());
    if (parts.has(contents.strings)) parts.parse(contents.strings, "sst", writer);
    parts.parse(sheet.path, "worksheet", writer);
    return {sheet.name, writer.width(), std::move(writer).csv()};
}

}  // namespace

void read_sheet(Text& text, const SheetChoice& choice, Remarks& remarks,
                const std::function<void(Text&, Dialect)>& read) {
    const auto [name, width, csv] = chosen_sheet_as_csv(text, choice, remarks);
    Text rows(open_memory(csv), text.file_name() + '(' + name + ')');
    try {
        read(rows, {.separator = ',', .table = true, .least_width = width});
    } catch (const Malformed& error) {
        rows.fail(error.what());
    }
}

void read_workbook(Text& text, Collector& graph) {
    if (text.workbook() == nullptr)
        throw Malformed("this is no .xlsx workbook, which is a zip of XML files");
    // Within an archive, --member has picked the workbook.
    read_sheet(text,
               {text.member().empty() ? graph.options().member : "", "edges links",
                "several sheets could be the graph; --member picks one"},
               graph, [&](Text& rows, Dialect dialect) { read_table(rows, graph, dialect); });
}

}  // namespace kecore::io
