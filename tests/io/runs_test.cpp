// Files of several blocks, in which plain lines alternate with others.

#include <array>
#include <map>
#include <set>

#include "io/reading.hpp"
#include "io/words.hpp"
#include "oracles/graphs.hpp"

namespace kecore::io {
namespace {

using testing::below;

struct Style {
    const char* head;
    /// What stands before, between and after the two ends of a plain line, and of an odd one.
    std::array<const char*, 3> plain;
    std::array<const char*, 3> odd;
    const char* comment;
    const char* prefix = "";
};

constexpr Vertex run_order = 60'000;
constexpr int run_edges = 150'000;
constexpr std::array styles{
    Style{"", {"", " ", "\n"}, {"  ", " \t ", " \n"}, "# remark\n"},
    Style{"source,target,note\n",
          {"", ",", ",x\n"},
          {"", ",\"", "\",\"two\n1,2,lines\"\n"},
          "\n",
          "v"},
    Style{"p edge 60000 150000\n", {"e ", " ", "\n"}, {"a  ", "  ", " 7\n"}, "c remark\n"},
    Style{"%%MatrixMarket matrix coordinate real general\n60000 60000 150000\n",
          {"", " ", " 0.5\n"},
          {" ", " ", " nan\n"},
          "%\n"}};

TEST(RunsThreads, GiveTheEdgesAndTheOrderOfTheFile) {
    testing::Random random(1);
    for (const Style& style : styles) {
        std::string text = style.head;
        std::vector<std::string> order;
        std::map<std::string, Vertex> place;
        std::vector<std::array<std::string, 2>> lines;
        for (int line = 0; line < run_edges; ++line) {
            const auto& ends = lines.emplace_back(
                std::array{style.prefix + std::to_string(1 + below(run_order, random)),
                           style.prefix + std::to_string(1 + below(run_order, random))});
            // Stretches with none, with a few and with many odd lines.
            const int stretch = line / 10'000 % 3;
            const bool is_odd = stretch != 0 && below(stretch == 1 ? 500 : 2, random) == 0;
            const auto& parts = is_odd ? style.odd : style.plain;
            text += (is_odd && below(2, random) == 0 ? style.comment : "") + (parts[0] + ends[0]) +
                    parts[1] + ends[1] + parts[2];
            for (const std::string& name : ends) {
                if (place.emplace(name, order.size()).second) order.push_back(name);
            }
        }
        const bool numbered = *style.head == 'p' || *style.head == '%';
        const auto vertex = [&](const std::string& name) {
            return numbered ? static_cast<Vertex>(std::stoul(name) - 1) : place[name];
        };
        std::set<Edge> edges;
        for (const auto& [first, second] : lines) {
            if (first != second) edges.insert(std::minmax({vertex(first), vertex(second)}));
        }
        for (const unsigned threads : {1U, 3U}) {
            const NamedGraph read =
                read_text(text.substr(0, text.size() - threads / 3), {.threads = threads});
            EXPECT_EQ(testing::edges_of(read.graph), std::vector(edges.begin(), edges.end()))
                << style.head;
            for (Vertex each = 0; each < order.size() && !numbered; ++each)
                ASSERT_EQ(read.names[each], order[each]);
        }
    }
}

TEST(RunsThreads, NameTheFirstBadLineThoughWorseFollows) {
    std::string text = "p edge 9 400000\n";
    for (int line = 2; line < 400'000; ++line) text += line == 250'000 ? "e 1 10\n" : "e 1 2\n";
    expect_refusals({{text + '\0', "input:250000: vertex 10 is outside"}}, {.threads = 3});
    text[text.find("10")] = '\0';
    expect_refusals({{text, "binary data"}}, {.threads = 3});
}

TEST(Digits, AreThoseOfEachLengthBeforeAnyByte) {
    const std::string digits = "9081726354918273645";
    for (std::size_t length = 1; length <= most_digits; ++length) {
        for (int byte = 0; byte < 256; ++byte) {
            if (is_digit(static_cast<char>(byte))) continue;
            const Digits found =
                leading_digits(digits.substr(0, length) + static_cast<char>(byte) + digits);
            ASSERT_EQ(found.length, length);
            ASSERT_EQ(found.value, std::stoull(digits.substr(0, length)));
        }
    }
}

}  // namespace
}  // namespace kecore::io
