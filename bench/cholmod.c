// Times CHOLMOD on a matrix that the benchmark wrote, and prints seconds, entries of L and fᵀx.
// The file holds the size and the count of entries, then the rows, columns, values and right side.
#include <cholmod.h>
#include <stdio.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argumentCount, char **arguments) {
  FILE *file = argumentCount > 1 ? fopen(arguments[1], "rb") : NULL;
  int sizes[2];
  if (!file || fread(sizes, sizeof(int), 2, file) != 2) return 1;
  size_t size = sizes[0];
  size_t count = sizes[1];
  cholmod_common common;
  cholmod_start(&common);
  cholmod_triplet *entries = cholmod_allocate_triplet(size, size, count, 1, CHOLMOD_REAL, &common);
  cholmod_dense *load = cholmod_zeros(size, 1, CHOLMOD_REAL, &common);
  entries->nnz = count;
  size_t read = fread(entries->i, sizeof(int), count, file);
  read += fread(entries->j, sizeof(int), count, file);
  read += fread(entries->x, sizeof(double), count, file);
  read += fread(load->x, sizeof(double), size, file);
  if (read != 3 * count + size) return 1;
  cholmod_sparse *matrix = cholmod_triplet_to_sparse(entries, count, &common);

  double start = now();
  cholmod_factor *factor = cholmod_analyze(matrix, &common);
  cholmod_factorize(matrix, factor, &common);
  cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, load, &common);
  double seconds = now() - start;
  if (common.status != CHOLMOD_OK) return 1;

  double work = 0;
  for (size_t k = 0; k < size; k++) work += ((double *)load->x)[k] * ((double *)solution->x)[k];
  printf("%.6f %.0f %.17g\n", seconds, common.lnz, work);
  return 0;
}
