%option main
%%
if      printf("[keyword]");
[a-z]+  printf("[word]");
