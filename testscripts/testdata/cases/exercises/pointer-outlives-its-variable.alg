// Each round has an x of its own, and each call a y, in every engine.
int *p;
void keep(int n) { int y = n; if (n == 1) p = &y; }
int main() {
  int *q;
  for (int i = 0; i < 2; i++) { int x = i + 5; if (i == 0) q = &x; }
  keep(1); keep(2);
  printf("%d %d\n", *q, *p);
}
