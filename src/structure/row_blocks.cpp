// A row leads to the rows that its columns are matched to. What the unmatched rows reach is
// over-determined, what reaches an unmatched column is under-determined, and the blocks are the
// other strong components (Tarjan 1972, with one number for each row as in Pearce 2016).

#include "structure/row_blocks.hpp"

namespace kecore::detail {
namespace {

/// It works on the matched columns in place of their rows, which spares a look-up for each entry.
class RowBlockSearch {
public:
    RowBlockSearch(const Pattern& matrix, const Transversal& matching)
        : matrix_(matrix),
          matching_(matching),
          low_(matching.row_of.size()),
          stack_(matrix.rows()),
          path_(matrix.rows() + 1) {
        for (std::size_t column = matrix.first_column(); column < low_.size(); ++column)
            low_[column] = matching.row_of[column] == no_vertex ? under : unseen;
    }

    RowBlocks run() {
        mark_over();
        for (const Vertex column : matching_.column_of) {
            if (column != no_vertex && low_[column] == unseen) search_from(column);
        }
        RowBlocks blocks{Array<Vertex>(matrix_.rows()), over - 1 - next_block_};
        for (Vertex row = 0; row < matrix_.rows(); ++row) {
            const Vertex column = matching_.column_of[row];
            const Vertex low = column == no_vertex ? over : low_[column];
            blocks.block[row] = low == over    ? RowBlocks::over
                                : low == under ? RowBlocks::under
                                               : low - next_block_ - 1;
        }
        return blocks;
    }

private:
    // Between these come the heights of the stack, and above those the blocks, counted downwards.
    static constexpr Vertex unseen = 0;
    static constexpr Vertex under = 1;
    static constexpr Vertex over = no_vertex;
    static constexpr Vertex first_height = 2;

    struct Frame {
        const Vertex* next;
        const Vertex* end;
        Vertex height;
        Vertex low;
    };

    void mark_over() {
        if (matching_.size == matrix_.rows()) return;
        std::size_t count = 0;
        for (Vertex row = 0; row < matrix_.rows(); ++row) {
            if (matching_.column_of[row] == no_vertex) stack_[count++] = row;
        }
        for (std::size_t next = 0; next < count; ++next) {
            for (const Vertex column : matrix_[stack_[next]]) {
                if (std::exchange(low_[column], over) != over)
                    stack_[count++] = matching_.row_of[column];
            }
        }
    }

    void search_from(Vertex root) {
        Vertex* const low = low_.data();
        Frame* saved = path_.data();
        Vertex size = 0;
        const auto enter = [&](Vertex column) {
            const auto columns = matrix_[matching_.row_of[column]];
            low[column] = first_height + size;
            stack_[size++] = column;
            return Frame{columns.data(), columns.data() + columns.size(), low[column], low[column]};
        };
        for (Frame top = enter(root);;) {
            while (top.next != top.end) {
                const Vertex column = *top.next++;
                if (low[column] != unseen) {
                    top.low = std::min(top.low, low[column]);
                } else {
                    *saved++ = top;
                    top = enter(column);
                }
            }
            if (top.low == top.height) {
                while (first_height + size > top.height) low[stack_[--size]] = next_block_;
                --next_block_;
            }
            if (saved == path_.data()) break;
            const Vertex reached = top.low;
            top = *--saved;
            top.low = std::min(top.low, reached);
        }
        // These reach an unmatched column, or the path to the root, which then does.
        while (size != 0) low[stack_[--size]] = under;
    }

    const Pattern& matrix_;
    const Transversal& matching_;
    Array<Vertex> low_;
    Array<Vertex> stack_;
    Array<Frame> path_;
    Vertex next_block_ = over - 1;
};

}  // namespace

RowBlocks find_row_blocks(const Pattern& matrix, const Transversal& matching) {
    return RowBlockSearch(matrix, matching).run();
}

}  // namespace kecore::detail
