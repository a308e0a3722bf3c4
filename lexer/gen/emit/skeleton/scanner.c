/// The outline of every generated scanner. expand.c copies it out, with each #include of this
/// folder in place, each `#if YY_USE_…` decided and each YY_SLOT filled. Lines that begin with
/// three slashes stay behind, and a local name such as `start` becomes `start_`.
/// stand_ins.h lets the linters compile it as it is.
#include "stand_ins.h"
// A scanner written by slplex. To change it, edit its spec.
YY_SLOT(top)
YY_SLOT(prefix)
#include "types.h"

#include "macros.h"

#include "api.h"
#if !YY_USE_REENTRANT

#include "state.h"
#endif

// ---- The first part of the spec ----
YY_SLOT(declarations)

#include "defaults.h"
#if YY_USE_REENTRANT

#include "state.h"
#endif

#include "accessors_api.h"

// ---- The automaton as tables ----
YY_SLOT(tables)
#include "step.h"

#include "buffers.h"

#include "from_memory.h"

#include "refill.h"
#if YY_USE_MEMO

#include "memo.h"
#endif
#if YY_USE_TRAILING_CONTEXT

#include "trail.h"
#endif

#include "token.h"

#if YY_USE_REJECT
#include "reject.h"
#else
#include "match.h"
#endif

#include "pushback.h"
#if YY_USE_STACK

#include "conditions.h"
#endif

#include "accessors.h"

#include "lifetime.h"
#if YY_USE_VECTORS

#include "vectors.h"
#endif
YY_SLOT(helpers)
#if YY_USE_BLOCKS

#include "blocks.h"
#endif

// ---- Start conditions. They may have any name, so each name of ours below begins with yy. ----
YY_SLOT(conditions)

#include "yylex.h"

#include "hooks.h"

// ---- The last part of the spec ----
YY_SLOT(user_code)
