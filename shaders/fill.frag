/* One value everywhere. Blended with GL_MIN, it clamps the target. */

void
main ()
{
  result = mul;
}
