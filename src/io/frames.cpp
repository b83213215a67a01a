#include "io/frames.hpp"

#include "io/formats/tables.hpp"
#include "io/names/spellings.hpp"

namespace kecore::io {
namespace {

class GivenNames final : public NameStore {
public:
    explicit GivenNames(const Cells& names) : NameStore(names.size()), names_(names) {}

    std::string name(Vertex vertex) const override { return names_[vertex]; }

private:
    const Cells& names_;
};

}  // namespace

FramePlan plan_frame(const Cells& header, std::vector<Cells> rows, bool complete,
                     bool expects_matrix, const ReadOptions& options) {
    TableSample sample{.dialect = {.separator = ',', .table = true},
                       .complete = complete,
                       .is_frame = true,
                       .expects_matrix = expects_matrix};
    if (!header.empty()) rows.insert(rows.begin(), header);
    for (std::size_t line = 1; line <= rows.size(); ++line) {
        Row row{std::move(rows[line - 1]), line};
        while (row.cells.size() > 1 && row.cells.back().empty()) row.cells.pop_back();
        sample.rows.push_back(std::move(row));
    }
    ReadOptions settled = options;
    settled.header = !header.empty();
    FramePlan plan;
    try {
        const Layout layout = lay_out(sample, forced_shape(options), settled, plan);
        plan.shape = layout.shape;
        plan.labels_on_side = layout.matrix.labels_on_side;
        plan.ends = layout.edges.ends;
        plan.type_column = layout.edges.type_column;
    } catch (const Malformed& error) {
        throw error_at(header.empty() ? "the array" : "the table", 0, error.what());
    }
    return plan;
}

std::optional<std::vector<Vertex>> match_frame_labels(const Cells& rows, const Cells& columns,
                                                      bool symmetric, Remarks& remarks) {
    return match_labels(GivenNames(rows), GivenNames(columns), symmetric, remarks);
}

void review_frame_names(const Cells& names, Remarks& remarks) {
    warn_of_respellings(GivenNames(names), remarks);
    const std::size_t words = std::ranges::count_if(names, std::not_fn(is_number));
    const bool few_words = words <= 2 && 4 * words <= names.size();
    const bool codes = std::ranges::all_of(names, is_country_code);
    const auto odd = std::ranges::find_if(names, [&](const std::string& name) {
        return (is_missing_word(name) && !codes) || (few_words && !is_number(name));
    });
    if (odd != names.end()) {
        remarks.warn(excerpt(*odd) +
                     " was read as a name; if it stands for none, give it to --missing, and if "
                     "not, --literal.");
    }
}

}  // namespace kecore::io
