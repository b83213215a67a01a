#pragma once

#include <gtest/gtest.h>

#include <string>

#include "io/read.hpp"

namespace kecore::io {

/// As through a pipe, unless a name is given.
inline NamedGraph read_text(std::string_view text, const ReadOptions& options = {},
                            const std::string& name = "input") {
    return read_graph(file_source(name, open_memory(text)), options);
}

/// "a~b b~c d": the edges and the isolated vertices, in the order of the vertices.
inline std::string outline(const NamedGraph& read) {
    std::string words;
    for (Vertex vertex = 0; vertex < read.graph.vertex_count(); ++vertex) {
        if (read.graph.degree(vertex) == 0) words += ' ' + read.names[vertex];
        for (const Vertex neighbor : read.graph.neighbors(vertex)) {
            if (vertex < neighbor) words += ' ' + read.names[vertex] + '~' + read.names[neighbor];
        }
    }
    return words.erase(0, 1);
}

struct Outcome {
    std::string_view text;
    std::string_view graph;
    /// Part of a note; or after "!", of a warning, and only then may there be one. Empty if there
    /// must be no remark, and "*" if notes do not matter.
    std::string_view note = {};
};

inline void expect_readings(std::initializer_list<Outcome> cases, const ReadOptions& options = {},
                            const std::string& name = "input") {
    for (const auto& [text, graph, note] : cases) {
        SCOPED_TRACE(text.substr(0, 200));
        try {
            const NamedGraph read = read_text(text, options, name);
            EXPECT_EQ(outline(read), graph);
            std::string notes;
            std::string warnings;
            for (const std::string& sentence : read.notes) notes += sentence;
            for (const std::string& sentence : read.warnings) warnings += sentence;
            if (note.starts_with('!')) {
                EXPECT_NE(warnings.find(note.substr(1)), warnings.npos) << warnings << notes;
                continue;
            }
            EXPECT_EQ(warnings, "");
            EXPECT_TRUE(note.empty() ? notes.empty()
                                     : note == "*" || notes.find(note) != notes.npos)
                << "notes: " << notes;
        } catch (const InputError& error) {
            ADD_FAILURE() << error.what();
        }
    }
}

struct Refusal {
    std::string_view text;
    /// Part of the message.
    std::string_view cause;
};

inline void expect_refusals(std::initializer_list<Refusal> cases, const ReadOptions& options = {},
                            const std::string& name = "input") {
    for (const auto& [text, cause] : cases) {
        SCOPED_TRACE(text.substr(0, 200));
        try {
            const std::string graph = outline(read_text(text, options, name));
            ADD_FAILURE() << "read as " << graph.substr(0, 200);
        } catch (const InputError& error) {
            EXPECT_NE(std::string_view(error.what()).find(cause), std::string_view::npos)
                << error.what();
        }
    }
}

}  // namespace kecore::io
