// Dijkstra's shunting yard: an operator waits on a stack until its right side is complete.

#include "io/expression/program.hpp"

#include <array>

#include "io/messages.hpp"

namespace kecore::io {
namespace {

/// Python's, from the loosest.
enum class Precedence { bracket, either, both, negation, comparison, sum, product, sign };

struct Operator {
    std::string_view spelling;
    Precedence precedence = Precedence::bracket;
    Operation operation = Operation::number;
    Relation relation;
};

/// Each stands before those that it begins with.
constexpr std::array infix_operators{
    Operator{"or", Precedence::either, Operation::either},
    Operator{"and", Precedence::both, Operation::both},
    Operator{"<=", Precedence::comparison, Operation::compare, {.less = true, .equal = true}},
    Operator{">=", Precedence::comparison, Operation::compare, {.equal = true, .greater = true}},
    Operator{"==", Precedence::comparison, Operation::compare, {.equal = true}},
    Operator{"!=", Precedence::comparison, Operation::compare, {.less = true, .greater = true}},
    Operator{"<", Precedence::comparison, Operation::compare, {.less = true}},
    Operator{">", Precedence::comparison, Operation::compare, {.greater = true}},
    Operator{"+", Precedence::sum, Operation::add},
    Operator{"-", Precedence::sum, Operation::subtract},
    Operator{"*", Precedence::product, Operation::multiply},
    Operator{"/", Precedence::product, Operation::divide},
};

/// R puts full stops into names.
bool continues_name(char byte) {
    return is_alphanumeric(byte) || byte == '_' || byte == '.' ||
           static_cast<signed char>(byte) < 0;
}

class Compiler {
public:
    Compiler(std::string_view text, std::string_view option)
        : text_(text), rest_(text), option_(option) {}

    std::vector<Step> compile() && {
        if (text_.size() > longest_expression)
            fail("it is longer than the limit of " + grouped(longest_expression) + " bytes",
                 longest_expression);
        do {
            while (take_prefix()) {
            }
            take_operand();
            while (take_closing_bracket()) {
            }
        } while (take_infix());
        finish_above(Precedence::bracket);
        if (!waiting_.empty()) fail("the bracket is never closed", waiting_.back().offset);
        require_number(operands_.back());
        return std::move(steps_);
    }

private:
    struct Waiting : Operator {
        std::size_t offset = 0;
        /// The steps that jump to where it ends.
        std::vector<std::size_t> jumps;
    };

    /// What a complete part gives: a number, text, or a cell, which may hold either.
    struct Operand {
        Operation kind;
        std::size_t offset;
    };

    [[noreturn]] void fail(const std::string& cause, std::size_t offset) const {
        const auto begins_character = [](char byte) { return (byte & 0xc0) != 0x80; };
        const auto position = 1 + std::ranges::count_if(text_.substr(0, offset), begins_character);
        throw InputError(std::string(option_) + ' ' + excerpt(text_) + ", position " +
                         std::to_string(position) + ": " + cause);
    }

    [[noreturn]] void fail_expecting(const std::string& what) {
        const std::size_t offset = skip_space();
        fail(
            "expected " + what + ", but " + (rest_.empty() ? "it ends" : "found " + excerpt(rest_)),
            offset);
    }

    /// Gives the offset of what follows.
    std::size_t skip_space() {
        rest_ = without_leading_space(rest_);
        return text_.size() - rest_.size();
    }

    std::string_view next_word() {
        skip_space();
        return {rest_.begin(), std::ranges::find_if_not(rest_, continues_name)};
    }

    bool take(std::string_view spelling) {
        const std::string_view word = next_word();
        const bool found =
            continues_name(spelling.front()) ? word == spelling : rest_.starts_with(spelling);
        rest_.remove_prefix(found ? spelling.size() : 0);
        return found;
    }

    bool take_prefix() {
        const std::size_t offset = skip_space();
        const auto wait = [&](Precedence precedence, Operation operation) {
            if (++depth_ > deepest_expression)
                fail("it is nested deeper than the limit of " + grouped(deepest_expression),
                     offset);
            waiting_.push_back({{"", precedence, operation}, offset});
            return true;
        };
        if (take("(")) return wait(Precedence::bracket, Operation::number);
        if (take("-")) return wait(Precedence::sign, Operation::negate);
        if (take("+")) return wait(Precedence::sign, Operation::number);
        if (take("not")) {
            if (!waiting_.empty() && waiting_.back().precedence > Precedence::negation)
                fail("here `not` needs brackets around it", offset);
            return wait(Precedence::negation, Operation::is_false);
        }
        if (take("abs") && take("(")) return wait(Precedence::bracket, Operation::absolute);
        rest_ = text_.substr(offset);
        return false;
    }

    void take_operand() {
        const std::size_t offset = skip_space();
        const std::string_view word = next_word();
        if (rest_.find_first_of("'\"`") == 0) {
            const std::size_t end = rest_.find(rest_.front(), 1);
            if (end == rest_.npos) fail("the quote is never closed", offset);
            steps_.push_back({.operation = rest_.front() == '`' ? Operation::cell : Operation::text,
                              .text = std::string(rest_.substr(1, end - 1))});
            rest_.remove_prefix(end + 1);
        } else if (word.empty() || word == "and" || word == "or") {
            fail_expecting("a name, a number or text in quotes");
        } else if (is_digit(word.front()) || word.front() == '.') {
            take_number(word.size(), offset);
        } else if (take("True") || take("False")) {
            steps_.push_back({.number = {word == "True"}});
        } else {
            steps_.push_back({.operation = Operation::cell, .text = std::string(word)});
            rest_.remove_prefix(word.size());
            if (take("(")) fail("the only function is abs()", offset);
        }
        operands_.push_back({steps_.back().operation, offset});
    }

    void take_number(std::size_t length, std::size_t offset) {
        // The sign of a power of ten, as in 5e-8.
        if ((rest_[length - 1] | ' ') == 'e' && rest_.find_first_of("+-", length) == length)
            length = std::find_if_not(rest_.begin() + length + 1, rest_.end(), continues_name) -
                     rest_.begin();
        const auto number = scan_decimal(rest_.substr(0, length));
        if (!number)
            fail(excerpt(rest_.substr(0, length)) + " is no number; such a name needs backquotes",
                 offset);
        steps_.push_back({.number = *number});
        rest_.remove_prefix(length);
    }

    bool take_closing_bracket() {
        const std::size_t offset = skip_space();
        if (!take(")")) return false;
        finish_above(Precedence::bracket);
        if (waiting_.empty()) fail("the bracket was never opened", offset);
        finish_last();
        return true;
    }

    bool take_infix() {
        const std::size_t offset = skip_space();
        if (rest_.empty()) return false;
        const auto found = std::ranges::find_if(
            infix_operators, [&](const Operator& each) { return take(each.spelling); });
        if (found == infix_operators.end()) fail_expecting("one of + - * / < <= > >= == != and or");
        Waiting next{*found, offset};
        finish_above(next.precedence);
        if (!waiting_.empty() && waiting_.back().precedence == next.precedence)
            next.operation == Operation::compare ? chain_last_to(next) : finish_last();
        if (next.precedence <= Precedence::both) {
            require_number(take_last_operand());
            next.jumps.push_back(steps_.size());
            steps_.push_back({next.operation});
        }
        waiting_.push_back(std::move(next));
        return true;
    }

    void chain_last_to(Waiting& next) {
        operands_.push_back(take_compared());
        next.jumps = std::move(waiting_.back().jumps);
        next.jumps.push_back(steps_.size());
        steps_.push_back({.operation = Operation::chain, .relation = waiting_.back().relation});
        waiting_.pop_back();
    }

    void finish_above(Precedence precedence) {
        while (!waiting_.empty() && waiting_.back().precedence > precedence) finish_last();
    }

    void finish_last() {
        const Waiting last = std::move(waiting_.back());
        waiting_.pop_back();
        const bool is_prefix = last.spelling.empty();
        depth_ -= is_prefix ? 1 : 0;
        if (last.operation == Operation::number) return;
        const bool is_logical = !is_prefix && last.precedence <= Precedence::both;
        if (last.operation == Operation::compare) {
            take_compared();
        } else {
            require_number(take_last_operand());
            if (!is_prefix && !is_logical) require_number(take_last_operand());
        }
        steps_.push_back({.operation = is_logical ? Operation::as_number : last.operation,
                          .relation = last.relation});
        if (last.operation == Operation::compare) fuse_threshold();
        for (const std::size_t jump : last.jumps) steps_[jump].target = steps_.size();
        operands_.push_back({Operation::number, last.offset});
    }

    /// No jump ends within these steps, since each ends just after a test.
    void fuse_threshold() {
        const auto cell = steps_.end() - 3;
        if (cell[0].operation != Operation::cell || cell[1].operation != Operation::number) return;
        cell->operation = Operation::threshold;
        cell->number = cell[1].number;
        cell->relation = cell[2].relation;
        steps_.erase(cell + 1, steps_.end());
    }

    Operand take_last_operand() {
        const Operand last = operands_.back();
        operands_.pop_back();
        return last;
    }

    /// Takes both sides, and gives the right one.
    Operand take_compared() {
        const Operand right = take_last_operand();
        const Operand left = take_last_operand();
        if (left.kind == Operation::number) require_number(right);
        if (right.kind == Operation::number) require_number(left);
        return right;
    }

    void require_number(Operand operand) const {
        if (operand.kind == Operation::text)
            fail("text stands where a number is needed; a name goes in backquotes", operand.offset);
    }

    std::string_view text_;
    std::string_view rest_;
    std::string_view option_;
    std::vector<Step> steps_;
    std::vector<Waiting> waiting_;
    std::vector<Operand> operands_;
    std::size_t depth_ = 0;
};

}  // namespace

std::vector<Step> compile(std::string_view text, std::string_view option) {
    return Compiler(text, option).compile();
}

}  // namespace kecore::io
