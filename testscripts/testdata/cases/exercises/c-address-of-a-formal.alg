int x = 1;
void bump(void) { int *p = &x; *p = *p + 10; }
int through(int x) { int *q = &x; *q = *q + 1; bump(); return x; }
int main() { int y = 2; printf("%d ", through(y)); printf("%d %d\n", y, x); }
