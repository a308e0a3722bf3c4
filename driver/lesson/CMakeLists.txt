file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(slp_lesson STATIC ${sources})
target_link_libraries(slp_lesson PUBLIC slp_driver)
slp_embed(slp_lesson page_files page.html page.css page.js)
