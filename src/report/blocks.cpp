#include "report/blocks.hpp"

#include "graph/traversal.hpp"
#include "graph/vertex_lists.hpp"
#include "report/prose.hpp"

namespace kecore::report {
namespace {

constexpr std::size_t most_groups = 3;
constexpr std::size_t most_steps = 6;

struct Group {
    std::vector<Vertex> rows;
    std::vector<Vertex> columns;
};

/// The connected pieces of a part, each a fault of its own. Piece 0 is all its empty lines.
class Pieces {
public:
    Pieces(const io::NamedMatrix& matrix, Part part)
        : graph_(matrix.graph),
          rows_(matrix.rows),
          part_(part),
          piece_(graph_.vertex_count(), outside) {
        for (const Vertex row : part.rows) admit(row);
        for (const Vertex column : part.columns) admit(rows_ + column);
        for (const Vertex row : part.rows) {
            if (piece_[row] == waiting) flood(row);
        }
    }

    /// The empty lines if there are any, and then the others from the smallest.
    [[nodiscard]] std::vector<Vertex> ranked() const {
        std::vector<Vertex> pieces =
            detail::vertices_where(sizes_.size(), [&](Vertex piece) { return sizes_[piece] != 0; });
        std::ranges::stable_sort(pieces, {},
                                 [&](Vertex piece) { return piece == 0 ? 0 : sizes_[piece]; });
        return pieces;
    }

    [[nodiscard]] Group members(Vertex piece) const {
        Group group;
        std::ranges::copy_if(part_.rows, std::back_inserter(group.rows),
                             [&](Vertex row) { return piece_[row] == piece; });
        std::ranges::copy_if(part_.columns, std::back_inserter(group.columns),
                             [&](Vertex column) { return piece_[rows_ + column] == piece; });
        return group;
    }

private:
    static constexpr Vertex outside = detail::no_vertex;
    static constexpr Vertex waiting = outside - 1;

    void admit(Vertex vertex) {
        piece_[vertex] = graph_.degree(vertex) == 0 ? 0 : waiting;
        sizes_[0] += piece_[vertex] == 0;
    }

    void flood(Vertex start) {
        const Vertex piece = piece_[start] = static_cast<Vertex>(sizes_.size());
        sizes_.push_back(0);
        for (next_ = {start}; !next_.empty();) {
            level_.clear();
            level_.swap(next_);
            sizes_.back() += level_.size();
            detail::scan_neighbors(graph_, std::span(level_), piece_.data(),
                                   [&](Vertex, auto neighbors) {
                                       for (const Vertex other : neighbors) {
                                           if (piece_[other] != waiting) continue;
                                           piece_[other] = piece;
                                           next_.push_back(other);
                                       }
                                   });
        }
    }

    const Graph& graph_;
    Vertex rows_;
    Part part_;
    detail::Array<Vertex> piece_;
    std::vector<std::size_t> sizes_{0};
    std::vector<Vertex> level_;
    std::vector<Vertex> next_;
};

std::string size_of(Part part) {
    return count_of(part.rows.size(), "equation") + " in " +
           count_of(part.columns.size(), "variable");
}

std::string fault_of(const Group& group) {
    const std::string variables = count_of(group.columns.size(), "variable");
    if (group.rows.empty()) return variables + " with no equation";
    if (group.columns.empty()) return count_of(group.rows.size(), "equation") + " with no variable";
    if (group.rows.size() == 1) return "This equation alone has " + variables + " to determine";
    return "These " + count_of(group.rows.size(), "equation") + " share " + variables;
}

}  // namespace

std::size_t Blocks::largest_block() const {
    std::size_t largest = 0;
    for (std::size_t index = 1; index < block_count(); ++index) {
        if (block(index).rows.size() > block(largest).rows.size()) largest = index;
    }
    return largest;
}

std::string Blocks::describe_names(Part part) const {
    return name_line(part.rows, matrix_.row_names, "--json", "    equations: ") +
           name_line(part.columns, matrix_.column_names, "--json", "    variables: ");
}

std::string Blocks::describe_groups(Part whole) const {
    const Pieces pieces(matrix_, whole);
    const std::vector<Vertex> groups = pieces.ranked();
    std::string text;
    for (const Vertex piece : std::span(groups).first(std::min(groups.size(), most_groups))) {
        const Group group = pieces.members(piece);
        text += "  " + fault_of(group) + ":\n" + describe_names({group.rows, group.columns});
    }
    if (groups.size() > most_groups)
        text += "  And " + count_of(groups.size() - most_groups, "more such group") + ".\n";
    return text;
}

/// The matrix is upper triangular, so the last block is solved first.
std::string Blocks::describe_steps() const {
    std::string text;
    const std::size_t largest = largest_block();
    bool skipped = false;
    for (std::size_t step = 1; step <= block_count(); ++step) {
        const std::size_t index = block_count() - step;
        if (step > most_steps && index != largest) {
            if (!std::exchange(skipped, true)) text += "  …\n";
            continue;
        }
        skipped = false;
        const Part part = block(index);
        text += "  " + grouped(step) + ". ";
        if (part.rows.size() == 1) {
            text += "Equation " + abridged(matrix_.row_names[part.rows[0]]) + " gives variable " +
                    abridged(matrix_.column_names[part.columns[0]]) + ".\n";
        } else {
            text += size_of(part) + ", together:\n" + describe_names(part);
        }
    }
    return text;
}

std::string Blocks::summary() const {
    const std::size_t rank = result_.structural_rank;
    const std::size_t rows = result_.row_order.size();
    const std::size_t columns = result_.column_order.size();
    std::string text = paragraph(
        count_of(rows, "equation") + " (rows), " + count_of(columns, "variable") + " (columns), " +
        count_of(result_.entries, "entry") + ". Structural rank " + grouped(rank) + '.');
    if (rank < rows) {
        text += "\nOver-determined: " + size_of(over()) + ", so " + grouped(rows - rank) +
                " too many.\n" + describe_groups(over());
    }
    if (rank < columns) {
        text += "\nUnder-determined: " + size_of(under()) + ", so " + grouped(columns - rank) +
                " too few.\n" + describe_groups(under());
    }
    if (block_count() == 0) return text;
    return text + '\n' +
           paragraph("Well-determined: " +
                     count_of(rows - under().rows.size() - over().rows.size(), "equation") +
                     " in " + count_of(block_count(), "block") + ", the largest of " +
                     grouped(block(largest_block()).rows.size()) +
                     (rank < rows ? ". After the over-determined part, solve" : ". Solve") +
                     " in this order:") +
           describe_steps();
}

void Blocks::write(JsonObject& json) const {
    const auto object_of = [&](Part part) {
        return [&, part] {
            json.add("rows", listing(part.rows.size(), [&](std::size_t index) {
                         return matrix_.row_names[part.rows[index]];
                     }));
            json.add("columns", listing(part.columns.size(), [&](std::size_t index) {
                         return matrix_.column_names[part.columns[index]];
                     }));
        };
    };
    json.add("rows", result_.row_order.size());
    json.add("columns", result_.column_order.size());
    json.add("entries", result_.entries);
    json.add("structural_rank", result_.structural_rank);
    json.add("under", object_of(under()));
    json.add("blocks",
             listing(block_count(), [&](std::size_t index) { return object_of(block(index)); }));
    json.add("over", object_of(over()));
}

}  // namespace kecore::report
