#include "io/bytes/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "io/messages.hpp"

namespace kecore::io {
namespace {

std::string system_cause() {
    return std::generic_category().message(errno);
}

class FileReader {
public:
    FileReader(const std::string& path, std::stop_token stop)
        : owned_(path != "-"), stop_(std::move(stop)) {
        if (path.find('\0') != std::string::npos) throw error_at(path, 0, "not a file name");
        if (owned_) descriptor_ = open(path.c_str(), O_RDONLY | O_CLOEXEC);
        if (descriptor_ < 0) throw error_at(path, 0, "cannot open: " + system_cause());
    }
    ~FileReader() {
        if (owned_) close(descriptor_);
    }
    FileReader(const FileReader&) = delete;
    FileReader& operator=(const FileReader&) = delete;

    std::size_t read(std::span<char> buffer) {
        constexpr int patience_ms = 100;
        while (!stop_.stop_requested()) {
            pollfd wanted{.fd = descriptor_, .events = POLLIN};
            if (poll(&wanted, 1, patience_ms) == 0) continue;
            const ssize_t count = ::read(descriptor_, buffer.data(), buffer.size());
            if (count >= 0) return count;
            if (errno != EINTR && errno != EAGAIN)
                throw Malformed("cannot read: " + system_cause());
        }
        throw Interrupted();
    }

private:
    bool owned_;
    std::stop_token stop_;
    int descriptor_ = STDIN_FILENO;
};

}  // namespace

std::size_t ByteSource::read_below(std::span<char> buffer) {
    if (ended_) return 0;
    ended_ = true;  // A reader that has thrown is never called again.
    const std::size_t count = read_(buffer);
    ended_ = count == 0;
    return count;
}

std::string_view ByteSource::peek(std::size_t count) {
    while (peeked_.size() < count && !ended_) {
        std::string more(count - peeked_.size(), '\0');
        peeked_.append(more, 0, read_below(more));
    }
    return std::string_view(peeked_).substr(0, count);
}

std::size_t ByteSource::read(std::span<char> buffer) {
    if (peeked_.empty()) return read_below(buffer);
    const std::size_t count = peeked_.copy(buffer.data(), buffer.size());
    peeked_.erase(0, count);
    return count;
}

void ByteSource::drain(std::size_t most_bytes) {
    std::string scratch(std::size_t{1} << 16, '\0');
    for (std::size_t done = 0; done < most_bytes && !ended_;) done += read_below(scratch);
}

ReadFunction open_file(const std::string& path, std::stop_token stop) {
    return reading_with<FileReader>(path, std::move(stop));
}

ReadFunction open_memory(std::string_view bytes) {
    return [bytes](std::span<char> buffer) mutable {
        const std::size_t count = bytes.copy(buffer.data(), buffer.size());
        bytes.remove_prefix(count);
        return count;
    };
}

}  // namespace kecore::io
