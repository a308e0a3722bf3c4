// ---- Buffers ----

// yyrealloc() that does not return NULL.
static void *yy_resize(void *memory, size_t size YY_PARAM) {
    memory = memory ? yyrealloc(memory, size YY_ARG) : yyalloc(size YY_ARG);
    if (!memory) {
        yy_fail("the scanner has run out of memory" YY_ARG);
        abort();
    }
    return memory;
}

// A program's own yyfree() may not expect NULL.
static void yy_release(void *memory YY_PARAM) {
    if (memory)
        yyfree(memory YY_ARG);
}

// Makes `at` the place where scanning goes on.
static void yy_go_to(char *at YY_PARAM) {
    YY_GUTS;
    YY_G(yy_c_buf_p) = at;
    YY_G(yy_hold_char) = *at;
}

// To be called when text that is still to be scanned has moved or changed.
static YY_INLINE void yy_forget_block(YY_ONLY_PARAM) {
    YY_GUTS;
#if YY_USE_BLOCKS
    YY_G(yy_block) = 0;
    YY_G(yy_lasts) = 1; // counting the zeros of 0 is undefined
#endif
}

// Takes up the current buffer where it was left.
static void yy_load_buffer_state(YY_ONLY_PARAM) {
    YY_GUTS;
    YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER;
    YY_G(yy_limit) = buffer ? buffer->yy_ch_buf + buffer->yy_n_chars : YY_G(yy_no_input);
    yytext_ptr = buffer ? buffer->yy_buf_pos : YY_G(yy_no_input);
    yy_go_to(yytext_ptr YY_ARG);
    yy_forget_block(YY_ONLY_ARG);
    if (buffer)
        yyin = buffer->yy_input_file;
#if YY_USE_MEMO
    YY_G(yy_near_dead_end) = buffer && buffer->yy_memo;
#endif
#if YY_USE_MORE
    YY_G(yy_more_len) = 0;
#endif
}

// Leaves the current buffer, if any, ready to be taken up again.
static void yy_save_buffer_state(YY_ONLY_PARAM) {
    YY_GUTS;
    YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER;
    if (buffer) {
        *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
        buffer->yy_buf_pos = YY_G(yy_c_buf_p);
    }
}

// Makes sure that the stack has room for one more buffer above its top.
static void yy_grow_buffer_stack(YY_ONLY_PARAM) {
    YY_GUTS;
    size_t old = YY_G(yy_buffer_stack_max), size = 2 * old + 2;
    if (YY_G(yy_buffer_stack) && YY_G(yy_buffer_stack_top) + 1 < old)
        return;
    YY_G(yy_buffer_stack) =
        (YY_BUFFER_STATE *)yy_resize(YY_G(yy_buffer_stack), size * sizeof(YY_BUFFER_STATE) YY_ARG);
    memset(YY_G(yy_buffer_stack) + old, 0, (size - old) * sizeof(YY_BUFFER_STATE));
    YY_G(yy_buffer_stack_max) = size;
}

void yy_switch_to_buffer(YY_BUFFER_STATE buffer YY_PARAM) {
    YY_GUTS;
    yy_grow_buffer_stack(YY_ONLY_ARG);
    if (buffer == YY_CURRENT_BUFFER_LVALUE)
        return;
    yy_save_buffer_state(YY_ONLY_ARG);
    YY_CURRENT_BUFFER_LVALUE = buffer;
    yy_load_buffer_state(YY_ONLY_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

void yypush_buffer_state(YY_BUFFER_STATE buffer YY_PARAM) {
    YY_GUTS;
    if (!buffer)
        return;
    yy_grow_buffer_stack(YY_ONLY_ARG);
    yy_save_buffer_state(YY_ONLY_ARG);
    if (YY_CURRENT_BUFFER_LVALUE)
        YY_G(yy_buffer_stack_top)++;
    YY_CURRENT_BUFFER_LVALUE = buffer;
    yy_load_buffer_state(YY_ONLY_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

void yypop_buffer_state(YY_ONLY_PARAM) {
    YY_GUTS;
    if (!YY_CURRENT_BUFFER)
        return;
    yy_delete_buffer(YY_CURRENT_BUFFER_LVALUE YY_ARG);
    if (YY_G(yy_buffer_stack_top) == 0)
        return;
    YY_G(yy_buffer_stack_top)--;
    yy_load_buffer_state(YY_ONLY_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

// The caller's text, if it is that, must stay alive only while it is scanned, so nothing is
// written to it here.
void yy_delete_buffer(YY_BUFFER_STATE buffer YY_PARAM) {
    YY_GUTS;
    if (!buffer)
        return;
    if (buffer == YY_CURRENT_BUFFER) {
        YY_CURRENT_BUFFER_LVALUE = NULL;
        yy_load_buffer_state(YY_ONLY_ARG);
    }
    if (buffer->yy_is_our_buffer)
        yyfree(buffer->yy_ch_buf YY_ARG);
    yy_release(buffer->yy_memo YY_ARG);
    yyfree(buffer YY_ARG);
}

void yy_flush_buffer(YY_BUFFER_STATE buffer YY_PARAM) {
    YY_GUTS;
    if (!buffer)
        return;
    buffer->yy_ch_buf[0] = buffer->yy_ch_buf[1] = '\0';
    buffer->yy_buf_pos = buffer->yy_ch_buf;
    buffer->yy_n_chars = 0;
    buffer->yy_at_bol = 1;
    buffer->yy_buffer_status = YY_BUFFER_NEW;
    yy_release(buffer->yy_memo YY_ARG);
    buffer->yy_memo = NULL;
    if (buffer == YY_CURRENT_BUFFER)
        yy_load_buffer_state(YY_ONLY_ARG);
}

// An empty buffer at line 1, whose text will be at `base`.
static YY_BUFFER_STATE yy_new_buffer_at(char *base, size_t size YY_PARAM) {
    YY_BUFFER_STATE buffer = (YY_BUFFER_STATE)yy_resize(NULL, sizeof *buffer YY_ARG);
    memset(buffer, 0, sizeof *buffer);
    buffer->yy_ch_buf = buffer->yy_buf_pos = base;
    buffer->yy_buf_size = size;
    buffer->yy_at_bol = buffer->yy_bs_lineno = 1;
    return buffer;
}

static int yy_wants_lines(FILE *file) {
#if YY_USE_TERMINAL_TEST
#ifdef YY_HAS_UNISTD
    int saved = errno, is_terminal = file && isatty(fileno(file)) > 0;
    errno = saved;
    return is_terminal;
#else
    return file == stdin; // it may be a terminal
#endif
#else
    (void)file;
#if YY_USE_LINE_READS
    return 1;
#else
    return 0;
#endif
#endif
}

static void yy_init_buffer(YY_BUFFER_STATE buffer, FILE *file YY_PARAM) {
    buffer->yy_input_file = file;
    buffer->yy_fill_buffer = 1;
    buffer->yy_is_interactive = yy_wants_lines(file);
    yy_flush_buffer(buffer YY_ARG);
}

YY_BUFFER_STATE yy_create_buffer(FILE *file, int size YY_PARAM) {
    size_t room = size > 0 ? (size_t)size : 1;
    YY_BUFFER_STATE buffer =
        yy_new_buffer_at((char *)yy_resize(NULL, room + 2 YY_ARG), room YY_ARG);
    buffer->yy_is_our_buffer = 1;
    yy_init_buffer(buffer, file YY_ARG);
    return buffer;
}

// The current buffer. If there is none, a new one that reads yyin.
static YY_BUFFER_STATE yy_need_buffer(YY_ONLY_PARAM) {
    YY_GUTS;
    if (!YY_CURRENT_BUFFER)
        yy_switch_to_buffer(yy_create_buffer(yyin, YY_BUF_SIZE YY_ARG) YY_ARG);
    return YY_CURRENT_BUFFER_LVALUE;
}

void yyrestart(FILE *file YY_PARAM) {
    YY_GUTS;
    yyin = file;
    YY_BUFFER_STATE buffer = yy_need_buffer(YY_ONLY_ARG);
    if (!buffer->yy_is_our_buffer) { // the caller's text is not ours to read into
        buffer->yy_ch_buf = (char *)yy_resize(NULL, (size_t)YY_BUF_SIZE + 2 YY_ARG);
        buffer->yy_buf_size = YY_BUF_SIZE;
        buffer->yy_is_our_buffer = 1;
    }
    yy_init_buffer(buffer, file YY_ARG);
}
