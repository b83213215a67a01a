#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/calls.hpp"
#include "analysis/scan/scan.hpp"
#include "kecore/io.hpp"

namespace kecore::cli {

using detail::Property;

struct Arguments {
    std::string command;
    std::string file;
    std::string saved_result;
    std::string output;
    io::ReadOptions reading;
    Options solving;
    std::vector<detail::Technique> without;

    bool complement = false;
    bool json = false;
    bool pace = false;
    bool table = false;
    bool trace = false;
    bool stats = false;
    bool strict = false;
    bool structure = false;
    bool links = false;
    std::string plot;
    std::string list;
    /// The one to explain, or to draw around.
    std::optional<std::string> vertex;
    unsigned radius = 2;

    /// As they were given: names, lists of names, or @FILE.
    std::vector<std::string> include;
    std::vector<std::string> exclude;

    /// For `sets`.
    std::uint64_t limit = UINT64_MAX;
    std::optional<std::uint64_t> sample;
    std::optional<std::uint64_t> seed;

    /// The streams to scan.
    std::vector<std::string> files;
    bool count = false;
    Property only = Property::any;
    std::vector<std::string> fields;

    /// The paths of all that is read. Some are empty.
    [[nodiscard]] std::vector<std::string> inputs() const {
        std::vector<std::string> paths = files;
        paths.insert(paths.end(), {file, saved_result, reading.weights, reading.vertices});
        for (const auto* lists : {&include, &exclude}) {
            for (const std::string& word : *lists) {
                if (word.starts_with('@')) paths.push_back(word.substr(1));
            }
        }
        return paths;
    }
};

/// Whether `--list` means ker, nucleus or diadem by `name`.
[[nodiscard]] inline bool is_critical_set(const std::string& name) {
    return name == "ker" || name == "nucleus" || name == "diadem";
}

/// Nothing after --help or --version, which it answers. Throws std::invalid_argument on bad usage.
[[nodiscard]] std::optional<Arguments> parse_arguments(std::vector<std::string> words);

}  // namespace kecore::cli
