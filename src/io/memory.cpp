#include "io/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "io/messages.hpp"

namespace kecore::io {
namespace {

/// The tightest limit of a control group and those above it.
std::uint64_t group_limit(const std::string& root, std::string group, const char* file) {
    std::uint64_t tightest = UINT64_MAX;
    while (true) {
        std::uint64_t bytes = 0;
        if (std::ifstream(root + group + file) >> bytes) tightest = std::min(tightest, bytes);
        const std::size_t slash = group.rfind('/');
        if (slash == std::string::npos) return tightest;
        group.resize(slash);
    }
}

std::uint64_t usable_memory() {
    std::uint64_t bytes = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * getpagesize();
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA, RLIMIT_RSS}) {
        rlimit limit{};
        if (getrlimit(resource, &limit) != 0) continue;
        bytes = std::min<std::uint64_t>(bytes, limit.rlim_cur);
    }
    std::ifstream groups("/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        const std::string group = line.substr(line.find(':', line.find(':') + 1) + 1);
        if (line.starts_with("0::")) {
            bytes = std::min(bytes, group_limit("/sys/fs/cgroup", group, "/memory.max"));
        } else if (line.find(":memory:") != std::string::npos) {
            bytes = std::min(bytes,
                             group_limit("/sys/fs/cgroup/memory", group, "/memory.limit_in_bytes"));
        }
    }
    return bytes;
}

}  // namespace

std::uint64_t MemoryBudget::limit() {
    if (limit_ == 0) limit_ = usable_memory();
    return limit_;
}

void MemoryBudget::refuse(const std::string& what, std::uint64_t bytes) {
    throw Malformed(what + " would need about " + std::to_string((bytes >> 20) + 1) +
                    " MiB of memory, and this process may use " + std::to_string(limit() >> 20) +
                    " MiB");
}

}  // namespace kecore::io
