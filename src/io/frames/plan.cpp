#include "io/frames/plan.hpp"

#include "io/formats/tables.hpp"
#include "io/names/spellings.hpp"

namespace kecore::io {
namespace {

/// The header and the rows, as `cells_of(index, cells)` gives them. The header's index is 0.
template <class CellsOf>
std::vector<Row> rows_of(const Frame& frame, const CellsOf& cells_of) {
    std::vector<Row> rows;
    for (std::size_t index = frame.header.empty() ? 1 : 0; index <= frame.rows.size(); ++index) {
        Row row{cells_of(index, index == 0 ? frame.header : frame.rows[index - 1]),
                rows.size() + 1};
        while (row.cells.size() > 1 && row.cells.back().empty()) row.cells.pop_back();
        rows.push_back(std::move(row));
    }
    return rows;
}

class Planner {
public:
    Planner(const Frame& frame, bool expects_matrix, ReadOptions options)
        : frame_(frame),
          width_(frame.header.empty() ? SIZE_MAX : frame.header.size() - frame.levels),
          whole_(rows_of(frame, [](std::size_t, const Cells& cells) { return cells; })),
          expects_matrix_(expects_matrix),
          options_(std::move(options)) {
        options_.header = !frame.header.empty();
    }

    FramePlan plan() && {
        const bool is_free = options_.columns.empty();
        if (const auto matrix =
                is_free && !frame_.labels.empty() ? as_labelled_matrix() : std::nullopt)
            return *matrix;
        Remarks doubts;
        if (const auto ends = is_free ? ends_in_labels(doubts) : std::nullopt)
            options_.columns = {std::to_string((*ends)[0] + 1), std::to_string((*ends)[1] + 1)};
        // The levels are columns only for an option that names them.
        const std::optional<Expression> where = row_filter(options_);
        const auto is_level = [&](const std::string& name) {
            return find_title(frame_.header, name).value_or(0) >= width_;
        };
        const bool has_levels =
            !options_.columns.empty() || (where && std::ranges::any_of(where->names(), is_level));
        if (!has_levels && width_ < 2 && forced_shape(options_) != Shape::matrix)
            throw Malformed("a table needs two columns, for the ends of its edges");
        FramePlan plan = lay_out_rows(
            has_levels ? whole_ : rows_of(frame_, [&](std::size_t, const Cells& cells) {
                return own_cells(cells);
            }));
        plan.append(doubts);
        return plan;
    }

private:
    [[nodiscard]] Cells own_cells(Cells cells) const {
        cells.resize(cells.size() - frame_.levels);
        return cells;
    }

    [[nodiscard]] FramePlan lay_out_rows(std::vector<Row> rows) const {
        const TableSample sample{.dialect = {.separator = ',', .table = true},
                                 .rows = std::move(rows),
                                 .complete = frame_.complete,
                                 .is_frame = true,
                                 .expects_matrix = expects_matrix_};
        FramePlan plan;
        static_cast<Layout&>(plan) = lay_out(sample, forced_shape(options_), options_, plan);
        return plan;
    }

    [[nodiscard]] std::optional<FramePlan> as_labelled_matrix() const try {
        FramePlan plan = lay_out_rows(rows_of(frame_, [&](std::size_t index, const Cells& cells) {
            Cells labelled = own_cells(cells);
            labelled.insert(labelled.begin(), index == 0 ? "" : frame_.labels[index - 1]);
            return labelled;
        }));
        plan.uses_labels = true;
        return plan.shape == Shape::matrix && !names_levels_as_ends() ? std::optional(plan)
                                                                      : std::nullopt;
    } catch (const Malformed&) {
        return std::nullopt;
    }

    /// By the titles alone, unless those of the other columns name ends too.
    [[nodiscard]] std::optional<EndColumns> names_levels_as_ends() const {
        const Cells own = own_cells(frame_.header);
        if (named_ends(own)) return std::nullopt;
        if (const auto ends = named_ends(frame_.header)) return ends;
        const auto twins = twin_columns(frame_.header);
        return twins.empty() || !twin_columns(own).empty() ? std::nullopt : std::optional(twins[0]);
    }

    /// Grouping by the ends leaves them in the labels, beside columns of numbers.
    [[nodiscard]] std::optional<EndColumns> ends_in_labels(Remarks& remarks) const {
        if (frame_.levels == 0 || forced_shape(options_).value_or(Shape::edges) != Shape::edges)
            return std::nullopt;
        if (const auto ends = names_levels_as_ends()) return ends;
        const Cells own = own_cells(frame_.header);
        const Rows data = Rows(whole_).subspan(1);
        const EndColumns ends =
            frame_.levels > 1 ? EndColumns{width_, width_ + 1} : EndColumns{width_, 0};
        const bool linked = are_linked(ends, data);
        if (width_ < 2) return frame_.levels > 1 || linked ? std::optional(ends) : std::nullopt;
        const bool titled = !frame_.header[ends[0]].empty() && !frame_.header[ends[1]].empty();
        const bool by_chance = Column(data, width_).is_numeric() && (frame_.levels == 1 || !titled);
        if (named_ends(own) || !twin_columns(own).empty() || (!titled && !linked) ||
            (frame_.levels == 1 && !linked) || (by_chance && Column(data, 0, 2).fractions == 0))
            return std::nullopt;
        const bool values = Column(data, frame_.levels > 1 ? 0 : 1, 2).words() == 0;
        const Likeness likeness = !values ? possible_if(linked && !are_linked({0, 1}, data))
                                  : linked || !are_linked({0, 1}, data) ? Likeness::likely
                                                                        : Likeness::possible;
        return remarks.settle(
                   likeness,
                   {std::string("the ends were read from the ") +
                        (likeness == Likeness::likely ? "index" : "columns, and not the index"),
                    "--columns A,B names them"})
                   ? std::optional(ends)
                   : std::nullopt;
    }

    const Frame& frame_;
    /// Without the levels.
    std::size_t width_;
    std::vector<Row> whole_;
    bool expects_matrix_;
    ReadOptions options_;
};

}  // namespace

FramePlan plan_frame(const Frame& frame, bool expects_matrix, const ReadOptions& options) try {
    return Planner(frame, expects_matrix, options).plan();
} catch (const Malformed& error) {
    throw error_at(frame.header.empty() ? "the array" : "the table", 0, error.what());
}

std::optional<std::vector<Vertex>> match_frame_labels(const Cells& rows, const Cells& columns,
                                                      bool symmetric, Remarks& remarks) {
    return match_labels(*listed_names(rows), *listed_names(columns), symmetric, remarks);
}

void review_frame_names(const Cells& names, Remarks& remarks) {
    warn_of_respellings(*listed_names(names), remarks);
    const std::size_t words = std::ranges::count_if(names, std::not_fn(is_number));
    const bool few_words = words <= 2 && 4 * words <= names.size();
    const bool codes = std::ranges::all_of(names, is_country_code);
    const auto odd = std::ranges::find_if(names, [&](const std::string& name) {
        return (is_missing_word(name) && !codes) || (few_words && !is_number(name));
    });
    if (odd == names.end()) return;
    remarks.settle(Likeness::possible,
                   {excerpt(*odd) + " was read as a name",
                    "if it stands for none, give it to --missing, and if not, --literal"});
}

}  // namespace kecore::io
