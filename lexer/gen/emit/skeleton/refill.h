// ---- Reading more ----

// Moves the text from `keep` on to `place` in the buffer, which grows to `size` if it is smaller.
// The scanner's pointers move with it.
static void yy_move_text(const char *keep, size_t place, size_t size YY_PARAM) {
    YY_GUTS;
    YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER_LVALUE;
    size_t from = (size_t)(keep - buffer->yy_ch_buf), kept = buffer->yy_n_chars - from;
    size_t text = (size_t)(yytext_ptr - keep), cursor = (size_t)(YY_G(yy_c_buf_p) - keep);
    if (size >= INT32_MAX)
        yy_fail("a token is too long for yyleng" YY_ARG);
    if (!buffer->yy_is_our_buffer) {
        buffer->yy_ch_buf = (char *)memcpy(yy_resize(NULL, size + 2 YY_ARG), keep, kept);
        buffer->yy_buf_size = size;
        buffer->yy_is_our_buffer = 1;
        buffer->yy_origin += (int64_t)from;
        from = 0;
    } else if (size > buffer->yy_buf_size) {
        buffer->yy_ch_buf = (char *)yy_resize(buffer->yy_ch_buf, size + 2 YY_ARG);
        buffer->yy_buf_size = size;
    }
    char *moved = (char *)memmove(buffer->yy_ch_buf + place, buffer->yy_ch_buf + from, kept);
    moved[kept] = moved[kept + 1] = '\0';
    buffer->yy_n_chars = place + kept;
    buffer->yy_origin += (int64_t)from - (int64_t)place;
    yytext_ptr = moved + text;
    YY_G(yy_c_buf_p) = moved + cursor;
    YY_G(yy_limit) = moved + kept;
    yy_forget_block(YY_ONLY_ARG);
}

// Reads more after the sentinel, keeping yytext and all that follows it. Returns 0 at the end.
// Text moves only when the buffer is nearly full, and the buffer doubles when half of it must
// stay, so a token of any length is read in linear time.
static int yy_refill(YY_ONLY_PARAM) {
    YY_GUTS;
    YY_BUFFER_STATE buffer = yy_need_buffer(YY_ONLY_ARG);
    if (!buffer->yy_fill_buffer || buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
    if (!yyin)
        yyin = stdin;
    if (buffer->yy_buffer_status == YY_BUFFER_NEW && buffer->yy_input_file != yyin) {
        buffer->yy_input_file = yyin; // the program has pointed yyin at another file
        buffer->yy_is_interactive |= yy_wants_lines(yyin);
    }
    if (buffer->yy_buf_size - buffer->yy_n_chars <= buffer->yy_buf_size / 4) {
        const char *keep = yytext_ptr < YY_G(yy_c_buf_p) ? yytext_ptr : YY_G(yy_c_buf_p);
        size_t size = buffer->yy_buf_size, kept = (size_t)(YY_G(yy_limit) - keep);
        yy_move_text(keep, 0, kept >= size / 2 ? 2 * size + 1 : size YY_ARG);
    }
    size_t room = buffer->yy_buf_size - buffer->yy_n_chars;
    size_t got =
        yy_read(YY_G(yy_limit), room < YY_READ_BUF_SIZE ? (int)room : YY_READ_BUF_SIZE YY_ARG);
    buffer->yy_n_chars += got;
    buffer->yy_buffer_status = got ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    YY_G(yy_limit) += got;
    YY_G(yy_limit)[0] = YY_G(yy_limit)[1] = '\0';
    return got > 0;
}

// All the input is used up. Returns whether yywrap() has supplied more.
static int yy_next_input(YY_ONLY_PARAM) {
    YY_GUTS;
    YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER_LVALUE;
    if (buffer->yy_fill_buffer) { // a later call tries yyin again
        buffer->yy_buffer_status = YY_BUFFER_NEW;
        buffer->yy_input_file = yyin;
        buffer->yy_at_bol = 1;
    }
    yy_go_to(YY_G(yy_limit) YY_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 0;
    if (yy_wrap(YY_ONLY_ARG))
        return 0;
    if (!YY_G(yy_did_buffer_switch_on_eof))
        yyrestart(yyin YY_ARG);
    return 1;
}
