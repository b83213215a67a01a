#pragma once

#include "kecore/analysis.hpp"
#include "kecore/cliques.hpp"
#include "kecore/drivers.hpp"
#include "kecore/explain.hpp"
#include "kecore/graph.hpp"
#include "kecore/optima.hpp"
#include "kecore/options.hpp"
#include "kecore/paper.hpp"
#include "kecore/structure.hpp"
#include "kecore/verify.hpp"
