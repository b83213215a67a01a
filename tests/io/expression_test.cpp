#include "io/expression/expression.hpp"

#include <gtest/gtest.h>

#include "io/messages.hpp"

namespace kecore::io {
namespace {

std::string value_of(std::string_view text, std::string_view cell = "2") {
    try {
        const Decimal value = Expression(text, "--where").bound_to({"x"}).value({&cell, 1});
        return decimal_text(value.digits, value.exponent);
    } catch (const std::runtime_error& error) {
        return error.what();
    }
}

std::string repeated(std::string_view text, std::size_t count) {
    std::string all;
    while (count-- > 0) all += text;
    return all;
}

TEST(Expressions, AreExactTo18Digits) {
    for (const auto& [text, value] : std::initializer_list<std::pair<const char*, const char*>>{
             {"0.1 + 0.2 == 0.3", "1"},
             {"1000000.4 - 1000000.1", "0.3"},
             {"9007199254740993 > 9007199254740992", "1"},
             {"x / 3", "0.666666666666666667"},
             {"999999999999999999 + x", "1000000000000000000"},
             {"1e20 - 500", "99999999999999999500"},
             {"1e40 + x - 1e40", "0"},
             {"-1e-400 < 0 < 5e-324 < x < 1E+400", "1"},
             {"123456789012 * 1e-30 * 1e30", "123456789012"},
             {"True + (x > 1) - -x * 3", "8"},
             {"not x == 3 and 7", "7"},
             {"(x < 1 and x) + (0 or x)", "2"},
             {"x / 3 * 3 == x", "1"},
             {"1 / 7 + x / 7 - 3 / 7", "0"},
             {"1 / 3 + 1 / 6 == 1 / x", "1"},
             {"1 / -3 < -0.333333333333333333", "1"},
             {"abs(0.3 / (-x / 70))", "10.5"},
             {"x or 1 / 0", "2"},
             {"3 < x < 1 / 0", "0"},
         }) {
        EXPECT_EQ(value_of(text), value) << text;
    }
    EXPECT_EQ(value_of("x > 1e300", "Inf"), "1");
}

TEST(Expressions, GiveThePositionOfAMistake) {
    for (const auto& [text, message] : std::initializer_list<std::pair<const char*, const char*>>{
             {"x >", "position 4: expected a name"},
             {"x = 1", "position 3: expected one of"},
             {"'é' == x && x", "position 10: expected one of"},
             {"(x + (1)", "position 1: the bracket is never closed"},
             {"x)", "position 2: the bracket was never opened"},
             {"x == 'a", "position 6: the quote is never closed"},
             {"2x", "position 1: \"2x\" is no number"},
             {"1 + 'x'", "position 5: text stands where a number is needed"},
             {"'x' > 1", "position 1: text stands"},
             {"x == not x", "position 6: here `not` needs brackets"},
             {"__import__('os')", "position 1: the only function is abs()"},
             {" ", "position 2: expected a name"},
         }) {
        EXPECT_NE(value_of(text).find(message), std::string::npos) << value_of(text);
    }
}

TEST(Expressions, HaveLimits) {
    const auto nested = [](std::size_t depth) {
        return repeated("0 < x + x * (", depth) + "0 < x + x * x" + repeated(")", depth);
    };
    EXPECT_EQ(value_of(nested(deepest_expression)), "1");
    EXPECT_NE(value_of(nested(deepest_expression + 1)).find("limit of 64"), std::string::npos);
    EXPECT_NE(value_of(repeated("-", 99) + 'x').find("limit of 64"), std::string::npos);
    EXPECT_EQ(value_of(repeated("x+", 2047) + "x "), "4096");
    EXPECT_NE(value_of(repeated("x+", 2048) + 'x').find("limit of 4,096"), std::string::npos);
}

}  // namespace
}  // namespace kecore::io
