#include "io/tables/matrix/matrix.hpp"

#include <cctype>
#include <numeric>

#include "io/names/name_table.hpp"

namespace kecore::io {
namespace {

/// R makes the column "X1" or "V1" of the row "1", and "New.York" of "New York".
bool is_same_label(std::string_view row, std::string_view column) {
    const auto letters = [](std::string_view label) {
        std::string kept = lowercase(label);
        std::erase_if(kept,
                      [](unsigned char byte) { return byte < 0x80 && std::isalnum(byte) == 0; });
        return kept;
    };
    const std::string wanted = letters(row);
    const std::string found = letters(column);
    return row == column ||
           (!wanted.empty() &&
            (found == wanted ||
             (is_digit(wanted[0]) && (found == 'x' + wanted || found == 'v' + wanted))));
}

bool is_bit(std::string_view cell) {
    return entry_of(cell) == false || cell == "1" || as_whole_number(cell) == "1" ||
           lowercase(cell) == "true";
}

/// The cells of some rows, from one column on.
struct Block {
    Rows rows;
    std::size_t left = 0;
    std::size_t columns = 0;

    [[nodiscard]] std::string_view at(std::size_t row, std::size_t column) const {
        return rows[row].cell(left + column);
    }

    [[nodiscard]] bool is_binary() const {
        return all_rows(rows, [&](const Row& row) {
            return std::ranges::all_of(
                std::span(row.cells).subspan(std::min(left, row.cells.size())), is_bit);
        });
    }

    template <class Holds>
    [[nodiscard]] double share_of(const Holds& holds) const {
        double count = 0;
        for (const Row& row : rows) {
            for (std::size_t column = left; column < row.cells.size(); ++column)
                count += holds(row.cells[column]) ? 1 : 0;
        }
        return count / static_cast<double>(std::max<std::size_t>(rows.size() * columns, 1));
    }

    [[nodiscard]] bool is_square() const { return rows.size() == columns; }

    [[nodiscard]] bool has_zero_diagonal() const {
        for (std::size_t index = 0; index < std::min(rows.size(), columns); ++index) {
            if (entry_of(at(index, index)) != false) return false;
        }
        return true;
    }

    [[nodiscard]] bool is_symmetric() const {
        for (std::size_t row = 0; row < rows.size(); ++row) {
            for (std::size_t column = 0; column < row; ++column) {
                if (at(row, column) != at(column, row)) return false;
            }
        }
        return true;
    }

    /// Among the columns from `first` to before `last`.
    [[nodiscard]] double share_of_zeros(std::size_t first, std::size_t last) const {
        double edges = 0;
        for (const Row& row : rows) {
            for (std::size_t column = left + first;
                 column < std::min(left + last, row.cells.size()); ++column)
                edges += entry_of(row.cells[column]) == true ? 1 : 0;
        }
        return 1 - edges / static_cast<double>(rows.size() * (last - first));
    }

    [[nodiscard]] bool begins_with_fractions() const {
        return Column(rows, left).fractions != 0 && Column(rows, left + 1).fractions != 0;
    }

    /// Whether the first two columns would make a graph with many loops, repeats or gaps.
    [[nodiscard]] bool makes_poor_edges() const {
        return 4 * sound_edges(rows, {left, left + 1}) <= 3 * rows.size() ||
               Column(rows, left, left + 2).fractions != 0;
    }
};

bool is_word(std::string_view cell) {
    return !entry_of(cell).has_value();
}

bool is_corner(std::string_view cell) {
    return cell.empty() || cell.starts_with("Unnamed");
}

/// A corner may also be the one word beside labels that are numbers.
bool begins_with_corner(const Row& top) {
    return is_corner(top.cell(0)) ||
           (is_word(top.cell(0)) && std::ranges::count_if(top.cells, is_word) == 1);
}

/// Labels that are numbers show by being distinct, above or beside cells that are unlike them.
bool has_labels_on_top(Rows rows, std::size_t width) {
    const Row& top = rows.front();
    if (std::ranges::any_of(std::span(top.cells).subspan(1), is_word)) return true;
    if (rows.size() < 2) return false;
    if (top.width + 1 == width) return true;
    const Column labels(rows.first(1), 0, width);
    if (!labels.is_distinct() || labels.filled + (top.cell(0).empty() ? 1 : 0) != width)
        return false;
    if (is_corner(top.cell(0))) return true;
    const Block whole{rows, 0, width};
    const Block below{rows.subspan(1), 0, width};
    if (is_word(top.cell(0))) {
        const auto numbers = std::span(top.cells).subspan(1);
        return counts_columns(top, 1) || Column(below.rows, 0).words() == 0 ||
               (width > 3 && Block{below.rows, 1}.is_binary()) ||
               (width > 4 && as_plain_number(numbers[0]) > 0U &&
                std::ranges::is_sorted(numbers, {}, as_plain_number));
    }
    if (whole.is_square() && whole.has_zero_diagonal() &&
        (width < 4 || !Block{below.rows, 1}.is_binary()))
        return false;
    return (width > 3 && (counts_columns(top) || Block{below.rows, 1}.is_binary())) ||
           below.is_binary() || (below.is_square() && below.has_zero_diagonal());
}

bool has_labels_on_side(Rows body, std::size_t width) {
    const Column side(body, 0);
    if (std::ranges::any_of(side.values, is_word)) return true;
    const Block rest{body, 1, width - 1};
    return side.is_distinct() && side.filled == body.size() && body.size() > 2 && width > 3 &&
           side.fractions == 0 &&
           (rest.is_binary() || (rest.is_square() && rest.has_zero_diagonal()));
}

/// Only a square has a diagonal or a symmetry. A small one may have them by chance.
Likeness likeness_of_square(const Block& block, bool wide) {
    const bool symmetric = block.is_symmetric();
    if (block.has_zero_diagonal())
        return symmetric || wide || block.columns > 3 ? Likeness::certain : Likeness::likely;
    if (symmetric && wide) return Likeness::certain;
    const double zeros = block.share_of_zeros(0, block.columns);
    if (block.columns > 4 || block.begins_with_fractions() || (symmetric && zeros > 0.2))
        return Likeness::likely;
    return symmetric || zeros >= 0.25 ? Likeness::possible : Likeness::none;
}

/// A matrix has zeros even where the ends of edges would be.
Likeness likeness_of_zeros(const Block& block, bool wide) {
    if (block.share_of_zeros(0, block.columns) < 0.25) return Likeness::none;
    const bool poor = block.makes_poor_edges();
    if (block.columns == 2) return poor ? Likeness::possible : Likeness::none;
    const bool at_ends = block.share_of_zeros(0, 1) >= 0.2 && block.share_of_zeros(1, 2) >= 0.2;
    if (at_ends && poor && block.columns > 3) return wide ? Likeness::certain : Likeness::likely;
    if (wide && (poor || block.columns > 2 * block.rows.size()))
        return block.columns > 8 || at_ends ? Likeness::certain : Likeness::possible;
    return at_ends ? Likeness::possible : Likeness::none;
}

/// By the numbers alone. `headed` says that words stand above them.
Likeness likeness_of_entries(const Block& block, bool complete, bool labelled, bool headed) {
    if (block.is_binary()) {
        const bool large = block.rows.size() > 2 || block.columns > 3;
        return large || labelled ? Likeness::certain : Likeness::none;
    }
    // Two long rows are the two ends of the edges.
    if (complete && block.rows.size() == 2 && !labelled) return Likeness::none;
    const bool wide = block.columns > 4 || labelled;
    Likeness likeness = likeness_of_zeros(block, wide);
    if (block.columns == 2) return likeness;
    if (complete && block.is_square())
        likeness = std::max(likeness, likeness_of_square(block, wide));
    if ((wide && block.begins_with_fractions()) || (!complete && !headed && block.columns > 32))
        likeness = std::max(likeness, Likeness::likely);
    return likeness;
}

/// Whether the rows have the labels of the columns, which `top` holds from cell `first` on.
bool has_same_labels(const Row& top, std::size_t first, const Block& block) {
    // The labels 0, 1 and 2 are also those of any frame with three rows.
    if (counts_columns(top, first) && block.columns < 5) return false;
    const Column side(block.rows, 0);
    const auto in_order = [&](const Row& row) {
        return is_same_label(row.cell(0), top.cell(first + (&row - block.rows.data())));
    };
    return block.columns > (side.words() != 0 ? 1 : 2) &&
           (side.shared({Rows(&top, 1), first, SIZE_MAX}) == block.rows.size() ||
            all_rows(block.rows, in_order));
}

/// Words stand above it and beside it. As edges, each of those beside would be joined to a number.
Likeness likeness_between_words(const Block& block, bool blank_corner, bool series) {
    if (block.columns < 3) return blank_corner ? Likeness::possible : Likeness::none;
    if (blank_corner || block.share_of_zeros(0, block.columns) >= 0.2) return Likeness::certain;
    return series ? Likeness::likely : Likeness::possible;
}

/// By the labels, and else by the entries.
Likeness likeness_of(const MatrixLayout& matrix, const Row& top, const Block& block,
                     bool complete) {
    const bool both = matrix.labels_on_top && matrix.labels_on_side;
    const bool blank_corner = both && (!matrix.has_corner || is_corner(top.cell(0)));
    const Column side(block.rows, 0);
    if (matrix.labels_on_side && !blank_corner && !side.is_distinct()) return Likeness::none;
    const std::size_t first = matrix.has_corner ? 1 : 0;
    if (both && (block.is_square() || !complete) && has_same_labels(top, first, block))
        return Likeness::certain;

    const auto labels = std::span(top.cells).subspan(first);
    const bool worded_top = matrix.labels_on_top && std::ranges::any_of(labels, is_word);
    const bool worded_side = matrix.labels_on_side && side.words() != 0;
    // No program numbers the columns of a table but from 0.
    if (blank_corner && matrix.has_corner && !worded_top && !counts_columns(top, 1))
        return Likeness::certain;
    if (block.columns < (worded_top && matrix.labels_on_side ? 2 : 3)) return Likeness::none;
    // "site1, site2, site3" goes on, where "node1, node2, weight" names ends.
    const bool series =
        labels.size() > 2 && without_digits(labels.front()) == without_digits(labels.back());
    const bool of_columns = worded_top && !series && has_column_words(top.cells);
    if (worded_top && !series && (named_ends(top.cells) || (of_columns && block.columns < 4)))
        return Likeness::none;

    const bool labelled = worded_side || (worded_top && !of_columns && block.is_square()) ||
                          (both && block.columns == 2);
    const Likeness entries = likeness_of_entries(block, complete, labelled, worded_top);
    if (!worded_side || !both || of_columns) return entries;
    return std::max(entries, likeness_between_words(block, blank_corner, series));
}

/// For a caller who asked about a matrix, whose entries could also be listed.
Likeness likeness_if_expected(const MatrixLayout& matrix, const Row& top, const Block& block,
                              bool complete) {
    if (block.rows.empty() || block.columns < 2 || (matrix.labels_on_top && named_ends(top.cells)))
        return Likeness::none;
    const bool labelled = matrix.has_corner && is_corner(top.cell(0)) && !counts_rows(block.rows);
    if (labelled || Column(block.rows, block.left, 2).fractions != 0) return Likeness::certain;
    return block.columns > 3 || (complete && block.is_square()) ? Likeness::possible
                                                                : Likeness::none;
}

/// Empty unless a handful of words make up the block.
Vocabulary vocabulary_of(const Block& block, bool has_diagonal) {
    constexpr std::size_t handful = 5;
    Vocabulary words;
    std::set<std::string> diagonal;
    for (std::size_t row = 0; row < block.rows.size(); ++row) {
        for (std::size_t column = 0; column < block.columns; ++column) {
            const std::string_view cell = block.at(row, column);
            const bool on_diagonal = has_diagonal && row == column;
            (on_diagonal ? diagonal : words.off_diagonal).insert(lowercase(cell));
            if (words.off_diagonal.size() > handful || (!on_diagonal && is_zero(cell) == false))
                return {};
        }
    }
    if (diagonal.size() == 1) words.diagonal = *diagonal.begin();
    if (diagonal.size() > 1) words.off_diagonal.merge(diagonal);
    return words;
}

/// For a block of words between labels. Edges would not have the same words in several columns.
Likeness likeness_of_words(MatrixLayout& matrix, const Row& top, const Block& block,
                           bool complete) {
    if (!matrix.labels_on_top || !matrix.labels_on_side) return Likeness::none;
    const bool adjacency =
        (block.is_square() || !complete) && has_same_labels(top, matrix.has_corner ? 1 : 0, block);
    Vocabulary words = vocabulary_of(block, adjacency);
    if (words.off_diagonal.empty()) return Likeness::none;
    const Column side(block.rows, 0);
    const Column cells(block.rows, 1, SIZE_MAX);
    if (cells.shared(side) + cells.shared({Rows(&top, 1), 0, SIZE_MAX}) != 0) return Likeness::none;
    matrix.words = std::move(words);
    if (adjacency) return Likeness::certain;
    const bool alike = Column(block.rows, 1).shared({block.rows, 2, SIZE_MAX}) != 0;
    if (!side.is_distinct() || !alike || named_ends(top.cells) || block.rows.size() < 2 ||
        block.rows.size() * block.columns < 6)
        return Likeness::none;
    return is_corner(top.cell(0)) ? Likeness::certain : Likeness::likely;
}

bool has_varied_entries(Rows rows, std::size_t left) {
    const Column cells(rows, left, SIZE_MAX);
    return std::ranges::count_if(cells.values,
                                 [](auto cell) { return !is_zero(cell).value_or(true); }) > 1;
}

MatrixLayout as_matrix(const Triangle& triangle, Rows rows) {
    return {.likeness = Likeness::certain,
            .titles = triangle.titles,
            .labels_on_top = triangle.labels_on_top,
            .labels_on_side = triangle.labels_on_side,
            .has_corner = triangle.has_corner,
            .has_values = has_varied_entries(rows.subspan(1), triangle.labels_on_side ? 1 : 0),
            .triangle = triangle};
}

std::size_t count_titles(const TableSample& sample) {
    const std::size_t usual = usual_width(sample.rows);
    const auto is_title = [&](const Row& row) {
        if (row.cells.size() == 1) return (row.width == 1 || is_word(row.cell(0))) && usual > 1;
        // A row that is one cell short labels the columns, unless it is the line "n n".
        return !sample.dialect.table && row.width != usual &&
               (row.width + 1 != usual || row.cell(0) == row.cell(1));
    };
    const std::size_t most = sample.is_frame ? 0 : std::min(sample.rows.size() - 1, most_titles);
    std::size_t titles = 0;
    while (titles < most && is_title(sample.rows[titles])) ++titles;
    return titles;
}

}  // namespace

MatrixLayout find_matrix(const TableSample& sample, std::optional<bool> header) {
    if (sample.rows.empty()) return {};
    if (const auto triangle = find_triangle(sample)) return as_matrix(*triangle, sample.rows);
    MatrixLayout matrix{.titles = count_titles(sample)};
    const Rows rows = Rows(sample.rows).subspan(matrix.titles);
    const Row& top = rows.front();
    std::size_t width = top.cells.size();
    for (const Row& row : rows) width = std::max(width, row.cells.size());
    const auto has_gap = [&](const Row& row) {
        return row.cells.size() < width || std::ranges::count(row.cells, "") != 0;
    };
    matrix.blanks_for_zeros = std::ranges::any_of(rows.subspan(1), has_gap);
    matrix.labels_on_top = header.value_or(has_labels_on_top(rows, width));
    const Rows body = rows.subspan(matrix.labels_on_top ? 1 : 0);
    const bool short_top = matrix.labels_on_top && top.cells.size() + 1 == width;
    matrix.labels_on_side = short_top || (matrix.labels_on_top && begins_with_corner(top)) ||
                            has_labels_on_side(body, width);
    matrix.has_corner = matrix.labels_on_top && matrix.labels_on_side && !short_top;

    const std::size_t left = matrix.labels_on_side ? 1 : 0;
    const bool even = all_rows(body, [&](const Row& row) { return row.width >= width; });
    // Numbers above a matrix are its size. Rows of several lengths are lists.
    const bool sized =
        matrix.titles <= 1 || Column(Rows(sample.rows).first(matrix.titles), 0).numbers == 0;
    if (!even || !sized || (rows.size() == 1 && sample.complete)) return matrix;
    const Block block{body, left, width - left};
    const double words = block.share_of(is_word);
    if (words > 0) matrix.likeness = likeness_of_words(matrix, top, block, sample.complete);
    if (matrix.likeness != Likeness::none) return matrix;
    // A few words are damage, which the reader names, if the rest leaves no doubt.
    if (words > 0.3 || (words > 0 && block.columns < 4)) return matrix;
    matrix.likeness = likeness_of(matrix, top, block, sample.complete);
    if (sample.expects_matrix && words == 0)
        matrix.likeness =
            std::max(matrix.likeness, likeness_if_expected(matrix, top, block, sample.complete));
    const bool blank_corner = short_top || (matrix.has_corner && is_corner(top.cell(0)));
    if (words > 0 && !blank_corner)
        matrix.likeness =
            matrix.likeness == Likeness::certain ? Likeness::possible : Likeness::none;
    matrix.has_values = matrix.likeness != Likeness::none && has_varied_entries(body, left);
    return matrix;
}

std::optional<std::vector<Vertex>> match_labels(const NameStore& rows, const NameStore& columns,
                                                bool symmetric, Remarks& remarks) {
    std::vector<Vertex> row_of;
    bool in_order = rows.size() == columns.size();
    std::string in_both;
    for (Vertex column = 0; column < columns.size(); ++column) {
        const std::string label = columns.name(column);
        in_order = in_order && is_same_label(rows.name(column), label);
        if (const auto row = rows.find(label)) {
            row_of.push_back(*row);
            if (!is_number(label)) in_both = label;
        }
    }
    if (rows.size() == columns.size() && row_of.size() == rows.size()) return row_of;
    if (in_order) {
        row_of.resize(rows.size());
        std::iota(row_of.begin(), row_of.end(), 0);
        return row_of;
    }
    const bool mirrored = symmetric && rows.size() == columns.size() && rows.size() > 2;
    remarks.settle(
        possible_if(mirrored || !in_both.empty()),
        {"the rows and the columns were read as separate vertices, though " +
             (in_both.empty() ? "the matrix is symmetric" : excerpt(in_both) + " is in both"),
         "an adjacency matrix has the same labels on both, and a row for each"});
    return std::nullopt;
}

}  // namespace kecore::io
