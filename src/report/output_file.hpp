#pragma once

#include <string>
#include <string_view>

namespace kecore::report {

/// Buffered output that reaches a file whole or not at all. Failures throw std::system_error.
class OutputFile {
public:
    /// Standard output for "" or "-". Fails at once if `path` could not be written later.
    explicit OutputFile(std::string path);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    OutputFile& operator<<(std::string_view text);

    [[nodiscard]] bool is_terminal() const { return terminal_; }

    /// Passes on what is buffered, for a reader at the other end of a pipe.
    void flush();

    /// Fails as a write would if it is a pipe whose other end is closed.
    void require_reader() const;

    /// Puts the file in place. Without this call, whatever was at the path stays.
    void commit();

private:
    void open_draft();
    void write_all(std::string_view text);
    [[noreturn]] void fail() const;

    std::string path_;
    /// What the draft replaces. Empty where writes go straight out: to a pipe or a device.
    std::string target_;
    /// Empty while the draft has no name, which leaves nothing behind even after a kill.
    std::string draft_;
    int descriptor_ = -1;
    bool terminal_ = false;
    std::string buffer_;
};

}  // namespace kecore::report
