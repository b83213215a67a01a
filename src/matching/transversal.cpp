// Pothen and Fan, "Computing the block triangular form of a sparse matrix", 1990: disjoint
// depth-first searches that first look for a free column. Duff, Kaya and Uçar, "Design,
// implementation, and analysis of maximum transversal algorithms", 2011, for turning their
// direction in each phase.

#include "matching/transversal.hpp"

namespace kecore::detail {
namespace {

/// A depth-first search of a larger matrix waits for memory, and so gets few passes.
constexpr std::size_t cached_size = 1 << 18;
constexpr std::size_t cached_passes = 16;
constexpr std::size_t large_passes = 2;
/// Nor does it begin, if the greedy pass fails for more than one row in so many.
constexpr std::size_t failures_one_in = 32;

class TransversalSearch {
public:
    explicit TransversalSearch(const Pattern& matrix)
        : matrix_(matrix),
          column_of_(matrix.rows()),
          row_of_(matrix.first_column() + matrix.columns()) {
        std::fill(row_of_.begin() + matrix.first_column(), row_of_.end(), no_vertex);
    }

    [[nodiscard]] std::size_t steps() const { return steps_; }

    [[nodiscard]] std::optional<Transversal> run() {
        const std::size_t pass = matrix_.size() + matrix_.rows();
        const bool cached = pass <= cached_size;
        if (!match_greedily(cached)) return std::nullopt;
        for (std::size_t before = SIZE_MAX;
             !roots_.empty() && size_ != before && size_ < matrix_.columns();) {
            if (steps_ > (cached ? cached_passes : large_passes) * pass) return std::nullopt;
            before = size_;
            if (phase_++ == 0) states_.assign(matrix_.rows(), {0, 0});
            std::erase_if(roots_, [&](Vertex root) { return augment_from(root); });
        }
        return Transversal{std::move(column_of_), std::move(row_of_), size_};
    }

private:
    struct State {
        /// The last phase that reached the row.
        Vertex phase;
        /// So many of its columns are known to be taken.
        Vertex looked_ahead;
    };

    struct Frame {
        Vertex row;
        const Vertex* next;
        const Vertex* end;
    };

    /// The first free column of each row. That finds a full diagonal, if the rows are sorted.
    bool match_greedily(bool cached) {
        for (Vertex row = 0; row < matrix_.rows(); ++row) {
            const auto columns = matrix_[row];
            const Vertex* free = first_free(columns);
            column_of_[row] = free != nullptr ? *free : no_vertex;
            if (free != nullptr) {
                row_of_[*free] = row;
                ++size_;
            } else if (!columns.empty() && size_ < matrix_.columns()) {
                roots_.push_back(row);
                if (!cached && roots_.size() * failures_one_in > row + cached_size / 8)
                    return false;
            }
        }
        return true;
    }

    [[nodiscard]] const Vertex* first_free(std::span<const Vertex> columns) const {
        for (const Vertex& column : columns) {
            if (row_of_[column] == no_vertex) return &column;
        }
        return nullptr;
    }

    /// Goes on to `row`, and gives a free column of it if there is one.
    const Vertex* enter(Vertex row) {
        State& state = states_[row];
        state.phase = phase_;
        const auto columns = matrix_[row];
        steps_ += 1 + columns.size();
        const Vertex* first = columns.data();
        const Vertex* last = first + columns.size();
        path_.push_back(phase_ % 2 != 0 ? Frame{row, first, last} : Frame{row, last, first});
        const Vertex* free = first_free(columns.subspan(state.looked_ahead));
        state.looked_ahead = static_cast<Vertex>((free != nullptr ? free : last) - first);
        return free;
    }

    bool augment_from(Vertex root) {
        const Vertex* free = enter(root);
        while (free == nullptr && !path_.empty()) {
            Frame& top = path_.back();
            if (top.next == top.end) {
                path_.pop_back();
                continue;
            }
            const Vertex row = row_of_[phase_ % 2 != 0 ? *top.next++ : *--top.next];
            if (states_[row].phase != phase_) free = enter(row);
        }
        if (free == nullptr) return false;
        for (Vertex column = *free; !path_.empty(); path_.pop_back()) {
            row_of_[column] = path_.back().row;
            std::swap(column_of_[path_.back().row], column);
        }
        ++size_;
        return true;
    }

    const Pattern& matrix_;
    Array<Vertex> column_of_;
    Array<Vertex> row_of_;
    std::size_t size_ = 0;
    std::vector<Vertex> roots_;
    Array<State> states_;
    std::vector<Frame> path_;
    Vertex phase_ = 0;
    std::size_t steps_ = 0;
};

}  // namespace

std::optional<Transversal> try_transversal(const Pattern& matrix, Context& context) {
    context.checkpoint({"matching the rows"});
    if (context.options().matcher != Matcher::automatic) return std::nullopt;
    TransversalSearch search(matrix);
    std::optional<Transversal> found = search.run();
    context.count(Technique::matching_steps, search.steps());
    return found;
}

}  // namespace kecore::detail
