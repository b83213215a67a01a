#include "report/output_file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <random>
#include <system_error>
#include <utility>

#include "io/messages.hpp"

namespace kecore::report {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t buffer_size = std::size_t{1} << 16;
constexpr mode_t new_file_mode = 0666;

/// As Linux spells it, or as macOS and the BSDs do.
bool names_descriptor(const fs::path& path) {
    std::error_code ignored;
    const std::string folder = fs::canonical(path.parent_path(), ignored);
    return folder.starts_with("/proc/") || folder == "/dev/fd";
}

/// The file that a write to `path` would reach, whether or not it exists. Empty for the names of
/// open descriptors, such as /dev/stdout: what is behind them is not ours to replace.
std::string follow_links(fs::path path) {
    constexpr int most_links = 40;
    std::error_code ignored;
    for (int link = 0; link < most_links && fs::is_symlink(path, ignored); ++link) {
        if (names_descriptor(path)) return {};
        path = path.parent_path() / fs::read_symlink(path);
    }
    return names_descriptor(path) ? std::string() : fs::absolute(path).string();
}

std::string draft_name(const fs::path& target) {
    return target.parent_path() / (".kecore-" + std::to_string(std::random_device()()));
}

}  // namespace

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
    if (path_.empty() || path_ == "-") {
        path_ = "standard output";
        descriptor_ = dup(STDOUT_FILENO);
        if (descriptor_ < 0) fail();
        terminal_ = isatty(descriptor_) != 0;
        return;
    }
    struct stat existing {};
    const bool exists = stat(path_.c_str(), &existing) == 0;
    if (exists ? access(path_.c_str(), W_OK) != 0 : errno != ENOENT) fail();
    if (!exists || S_ISREG(existing.st_mode)) target_ = follow_links(path_);
    if (target_.empty()) {
        descriptor_ = open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    } else {
        open_draft();
    }
    if (descriptor_ < 0) fail();
    terminal_ = isatty(descriptor_) != 0;
    if (exists && !target_.empty()) fchmod(descriptor_, existing.st_mode & ALLPERMS);
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0) close(descriptor_);
    if (!draft_.empty()) unlink(draft_.c_str());
}

void OutputFile::open_draft() {
#ifdef O_TMPFILE
    if (access("/proc/self/fd", F_OK) == 0) {
        const fs::path folder = fs::path(target_).parent_path();
        descriptor_ = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, new_file_mode);
        if (descriptor_ >= 0) return;
    }
#endif
    draft_ = draft_name(target_);
    descriptor_ = open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, new_file_mode);
}

OutputFile& OutputFile::operator<<(std::string_view text) {
    if (buffer_.size() + text.size() > buffer_size) flush();
    if (text.size() > buffer_size) {
        write_all(text);
    } else {
        buffer_ += text;
    }
    return *this;
}

void OutputFile::flush() {
    write_all(buffer_);
    buffer_.clear();
}

void OutputFile::require_reader() const {
    pollfd end{.fd = descriptor_};
    if (poll(&end, 1, 0) <= 0 || (end.revents & (POLLERR | POLLHUP)) == 0) return;
    errno = EPIPE;
    fail();
}

void OutputFile::write_all(std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = write(descriptor_, text.data(), text.size());
        if (written < 0 && errno != EINTR) fail();
        if (written > 0) text.remove_prefix(written);
    }
}

void OutputFile::commit() {
    flush();
    if (target_.empty()) return;
    if (fsync(descriptor_) != 0) fail();
    if (draft_.empty()) {
        const std::string name = draft_name(target_);
        const std::string unnamed = "/proc/self/fd/" + std::to_string(descriptor_);
        if (linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) != 0)
            fail();
        draft_ = name;
    }
    if (close(std::exchange(descriptor_, -1)) != 0) fail();
    if (rename(draft_.c_str(), target_.c_str()) != 0) fail();
    draft_.clear();
}

void OutputFile::fail() const {
    const int cause = errno;
    throw std::system_error(cause, std::generic_category(), "cannot write " + io::printable(path_));
}

}  // namespace kecore::report
