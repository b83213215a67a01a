#include "io/expression/expression.hpp"

#include <array>
#include <set>

#include "io/expression/arithmetic.hpp"
#include "io/messages.hpp"
#include "io/weights/decimal_marks.hpp"

namespace kecore::io {
namespace {

/// For the cells that scan_decimal does not take.
std::optional<Decimal> unusual_number(std::string_view cell, bool decimal_commas) {
    std::string word = lowercase(cell);
    if (word == "true" || word == "false") return Decimal{word == "true"};
    if (is_one_of(word, "inf +inf -inf")) return Decimal{word[0] == '-' ? -1 : 1, largest_power};
    if (!decimal_commas && is_like_thousands(word)) return std::nullopt;
    std::ranges::replace(word, ',', '.');
    return scan_decimal(word);
}

}  // namespace

/// Quotients are slower than decimals, so only an expression that divides has them.
template <class Number>
class Expression::Evaluation {
public:
    Evaluation(const Expression& expression, Fields row) : expression_(expression), row_(row) {}

    Decimal run() {
        const std::vector<Step>& steps = expression_.steps_;
        for (std::size_t next = 0; next < steps.size();) {
            const Step& step = steps[next++];
            if (perform(step)) next = step.target;
        }
        return Quotient{pop_number()}.value();
    }

private:
    /// A cell stays unread until it is known whether a number or text is wanted of it.
    struct Value {
        /// Null for a result.
        const Step* source;
        Weight digits;
        int exponent;
        /// 0 counts as 1.
        Weight divisor;
    };

    /// Returns whether to jump.
    bool perform(const Step& step) {
        switch (step.operation) {
            case Operation::number:
                push(step.number);
                return false;
            case Operation::text:
            case Operation::cell:
                stack_[size_++] = {&step};
                return false;
            case Operation::threshold:
                push(Decimal{step.relation.holds_for(compare(number_of({&step}), step.number))});
                return false;
            case Operation::either:
            case Operation::both: {
                const Number left = pop_number();
                const bool decides =
                    (digits_of(left) != 0) == (step.operation == Operation::either);
                if (decides) push(left);
                return decides;
            }
            case Operation::compare:
            case Operation::chain: {
                const Value right = stack_[--size_];
                const bool holds = relates(stack_[--size_], step.relation, right);
                const bool is_link = step.operation == Operation::chain;
                stack_[size_++] = holds && is_link ? right : Value{nullptr, holds};
                return is_link && !holds;
            }
            default:
                push(calculate(step.operation, pop_number()));
                return false;
        }
    }

    Number calculate(Operation operation, Number last) {
        switch (operation) {
            case Operation::negate:
                return -last;
            case Operation::absolute:
                return digits_of(last) < 0 ? -last : last;
            case Operation::add:
                return pop_number() + last;
            case Operation::subtract:
                return pop_number() + -last;
            case Operation::multiply:
                return pop_number() * last;
            case Operation::divide:
                if (digits_of(last) == 0) throw Malformed(expression_.option_ + " divides by zero");
                return pop_number() / last;
            case Operation::is_false:
                return Number{Decimal{digits_of(last) == 0}};
            default:
                return last;
        }
    }

    [[nodiscard]] bool relates(Value left, Relation relation, Value right) const {
        return relation.holds_for(
            left.source != nullptr && right.source != nullptr
                ? compare_written(left, right, relation.less != relation.greater)
                : compare(operand_of(left), operand_of(right)));
    }

    /// Two cells are numbers if both can be. A word is not `ordered` against a number or a gap.
    [[nodiscard]] std::strong_ordering compare_written(Value left, Value right,
                                                       bool ordered) const {
        const std::array texts{text_of(left), text_of(right)};
        if (left.source->operation == Operation::cell &&
            right.source->operation == Operation::cell) {
            const std::array numbers{try_number(texts[0]), try_number(texts[1])};
            if (numbers[0] && numbers[1]) {
                const std::strong_ordering order = compare(*numbers[0], *numbers[1]);
                // Long ids may differ past their 18th digit.
                if (std::is_neq(order) || (!numbers[0]->rounded && !numbers[1]->rounded))
                    return order;
            } else if (ordered) {
                if (numbers[1] || texts[0].empty() || is_missing_word(texts[0])) refuse(left);
                if (numbers[0] || texts[1].empty() || is_missing_word(texts[1])) refuse(right);
            }
        }
        return texts[0].compare(texts[1]) <=> 0;
    }

    [[nodiscard]] std::string_view text_of(Value value) const {
        const Step& step = *value.source;
        if (step.operation == Operation::text) return step.text;
        return step.target < row_.size() ? row_[step.target] : std::string_view();
    }

    [[nodiscard]] std::optional<Decimal> try_number(std::string_view cell) const {
        const std::optional<Decimal> number = scan_decimal(cell);
        return number ? number : unusual_number(cell, expression_.decimal_commas_);
    }

    [[nodiscard]] Decimal number_of(Value value) const {
        if (value.source == nullptr) return {value.digits, value.exponent};
        const std::string_view cell = text_of(value);
        // By field: a copy of the whole would wait for the stores that have just made it.
        if (const auto number = scan_decimal(cell)) return {number->digits, number->exponent};
        if (const auto number = unusual_number(cell, expression_.decimal_commas_)) return *number;
        refuse(value);
    }

    [[noreturn]] void refuse(Value value) const {
        const std::string_view cell = text_of(value);
        throw Malformed(expression_.option_ + " needs a number for " + excerpt(value.source->text) +
                        ", but the row has " + (cell.empty() ? "none" : excerpt(cell)));
    }

    [[nodiscard]] Number operand_of(Value value) const {
        if constexpr (std::is_same_v<Number, Decimal>) {
            return number_of(value);
        } else {
            return {number_of(value), std::max<Weight>(value.divisor, 1)};
        }
    }

    static Weight digits_of(Number number) { return Quotient{number}.dividend.digits; }

    void push(Decimal number) { stack_[size_++] = {nullptr, number.digits, number.exponent}; }
    void push(Quotient number) {
        stack_[size_++] = {nullptr, number.dividend.digits, number.dividend.exponent,
                           number.divisor};
    }
    Number pop_number() { return operand_of(stack_[--size_]); }

    const Expression& expression_;
    Fields row_;
    /// Within one bracket, a comparison, a sum and a product may each wait with a left side.
    std::array<Value, 3 * (deepest_expression + 1) + 1> stack_;
    std::size_t size_ = 0;
};

std::vector<std::string> Expression::names() const {
    std::vector<std::string> names;
    for (const Step& step : steps_) {
        if (step.reads_cell() && std::ranges::count(names, step.text) == 0)
            names.push_back(step.text);
    }
    return names;
}

Expression Expression::bound_to(const std::vector<std::string>& titles, bool decimal_commas) const {
    Expression bound = *this;
    bound.decimal_commas_ = decimal_commas;
    for (Step& step : bound.steps_) {
        if (!step.reads_cell()) continue;
        const std::optional<std::size_t> column = find_title(titles, step.text);
        if (!column) {
            constexpr std::size_t most_titles = 24;
            const bool numbered = !titles.empty() && is_number(titles.back());
            throw Malformed(option_ + " asks for " + excerpt(step.text) +
                            ", but the known names are " + listed(titles, "none", most_titles) +
                            (numbered ? "; a number goes in backquotes to be a name" : ""));
        }
        if (std::ranges::count(titles, titles[*column]) > 1)
            throw Malformed(option_ + " asks for " + excerpt(step.text) +
                            ", which heads two columns");
        step.target = *column;
    }
    return bound;
}

std::vector<std::size_t> Expression::columns() const {
    std::set<std::size_t> columns;
    for (const Step& step : steps_) {
        if (step.reads_cell()) columns.insert(step.target);
    }
    return {columns.begin(), columns.end()};
}

std::size_t Expression::width() const {
    const std::vector<std::size_t> read = columns();
    return read.empty() ? 0 : read.back() + 1;
}

Decimal Expression::value(Fields row) const {
    return divides_ ? Evaluation<Quotient>(*this, row).run()
                    : Evaluation<Decimal>(*this, row).run();
}

}  // namespace kecore::io
