package org.juncta.algebra;

/** The product of two operators; {@code right} acts first. */
record Product(LinearOperator left, LinearOperator right) implements LinearOperator {
  Product {
    Sizes.requireEqual("inner size of a product", left.columns(), right.rows());
  }

  @Override
  public int rows() {
    return left.rows();
  }

  @Override
  public int columns() {
    return right.columns();
  }

  @Override
  public ComplexMatrix apply(ComplexMatrix x) {
    Sizes.requireEqual("length of an operator's argument", columns(), x.rows());
    return left.apply(right.apply(x));
  }

  @Override
  public Slab applyToSlab(Slab x) {
    return left.applyToSlab(right.applyToSlab(x));
  }
}
