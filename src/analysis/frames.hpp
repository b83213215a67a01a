#pragma once

// What a shell needs to read a table that it holds in memory by the rules for files.

#include "io/expression/preference.hpp"
#include "io/frames/numbered.hpp"
#include "io/messages.hpp"
#include "io/read.hpp"
#include "io/weights/weight_list.hpp"
