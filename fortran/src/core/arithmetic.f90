!> The working precision, and the few operations that Fortran leaves undefined or warns about.
!>
!> The search takes discrete decisions on rounded quantities, so its path depends on the last bit.
!> To give the classic program's answers, every formula of the engine is evaluated in binary32 in the
!> order in which it is written. Do not simplify them, and build without fused multiply-add.
module arithmetic
   use, intrinsic :: iso_fortran_env, only: real32, real64
   implicit none(type, external)
   private
   public :: sp, dp, is_zero, is_finite, truncated, rounded

   integer, parameter :: sp = real32
   integer, parameter :: dp = real64

contains

   !> Exactly zero, of either sign.
   elemental logical function is_zero(x)
      real(sp), intent(in) :: x

      is_zero = abs(x) <= 0
   end function is_zero

   elemental logical function is_finite(x)
      real(sp), intent(in) :: x

      is_finite = abs(x) <= huge(x)
   end function is_finite

   !> `int`, defined for every argument: what is too large, or no number, gives a value too wide for any field.
   elemental integer function truncated(x)
      real(sp), intent(in) :: x

      integer, parameter :: largest = 2000000000

      if (abs(x) < real(largest, sp)) then
         truncated = int(x)
      else
         truncated = merge(-largest, largest, x < 0)
      end if
   end function truncated

   !> The classic rounding of a value that is not negative.
   elemental integer function rounded(x)
      real(sp), intent(in) :: x

      rounded = truncated(x + 0.5)
   end function rounded

end module arithmetic
