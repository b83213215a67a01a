// Files of several blocks, in which plain lines alternate with others.

#include <array>
#include <set>
#include <unordered_map>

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

struct Written {
    std::string text;
    std::vector<std::array<std::string, 2>> edges;
};

Written write_lines(const Style& style, testing::Random& random) {
    Written file{style.head};
    const auto name = [&] { return style.prefix + std::to_string(1 + below(run_order, random)); };
    for (int line = 0; line < run_edges; ++line) {
        const auto& ends = file.edges.emplace_back(std::array{name(), name()});
        // Stretches with none, with a few and with many odd lines.
        const int stretch = line / 10'000 % 3;
        const bool is_odd = stretch != 0 && below(stretch == 1 ? 500 : 2, random) == 0;
        const auto& parts = is_odd ? style.odd : style.plain;
        if (is_odd && below(2, random) == 0) file.text += style.comment;
        file.text += parts[0] + ends[0] + parts[1] + ends[1] + parts[2];
    }
    return file;
}

/// Its vertices are numbered by the file, or else by first mention.
std::vector<Edge> expected_edges(const Written& file, bool numbered) {
    std::unordered_map<std::string, Vertex> place;
    const auto vertex = [&](const std::string& name) {
        return numbered ? static_cast<Vertex>(std::stoul(name) - 1)
                        : place.emplace(name, place.size()).first->second;
    };
    std::set<Edge> edges;
    for (const auto& [first, second] : file.edges) {
        const Edge edge = std::minmax({vertex(first), vertex(second)});
        if (first != second) edges.insert(edge);
    }
    return {edges.begin(), edges.end()};
}

TEST(RunsThreads, GiveTheEdgesAndTheOrderOfTheFile) {
    testing::Random random(1);
    for (const Style& style :
         testing::sanitized ? std::span(styles).subspan(1, 2) : std::span<const Style>(styles)) {
        Written file = write_lines(style, random);
        const std::vector<Edge> edges =
            expected_edges(file, *style.head == 'p' || *style.head == '%');
        EXPECT_EQ(testing::edges_of(read_text(file.text, {.threads = 3}).graph), edges)
            << style.head;
        if (testing::sanitized) continue;
        file.text.pop_back();
        EXPECT_EQ(testing::edges_of(read_text(file.text, {.threads = 1}).graph), edges)
            << style.head;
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
