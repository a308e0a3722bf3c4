// ---- The stack of start conditions ----
#if YY_USE_FUNCTION(yy_push_state)

static YY_OPTIONAL void yy_push_state(int condition YY_PARAM) {
    YY_GUTS;
    if ((size_t)YY_G(yy_start_stack_ptr) == YY_G(yy_start_stack_depth)) {
        size_t depth = 2 * YY_G(yy_start_stack_depth) + 16;
        YY_G(yy_start_stack) = (int *)yy_resize(YY_G(yy_start_stack), depth * sizeof(int) YY_ARG);
        YY_G(yy_start_stack_depth) = depth;
    }
    YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(condition);
}
#endif
#if YY_USE_FUNCTION(yy_pop_state)

static YY_OPTIONAL void yy_pop_state(YY_ONLY_PARAM) {
    YY_GUTS;
    if (YY_G(yy_start_stack_ptr) == 0)
        yy_fail("yy_pop_state() found the stack of start conditions empty" YY_ARG);
    else
        BEGIN(YY_G(yy_start_stack)[--YY_G(yy_start_stack_ptr)]);
}
#endif
#if YY_USE_FUNCTION(yy_top_state)

static YY_OPTIONAL int yy_top_state(YY_ONLY_PARAM) {
    YY_GUTS;
    int depth = YY_G(yy_start_stack_ptr);
    return depth > 0 ? YY_G(yy_start_stack)[depth - 1] : YY_START;
}
#endif
