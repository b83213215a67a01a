target_sources(kecore PRIVATE certificates.cpp statuses.cpp tight_core.cpp verify.cpp)
