!> The three stages that turn prior weights into the weights of one evaluation.
module weighting
   use arithmetic, only: sp
   implicit none(type, external)
   private
   public :: taper_by_distance, normalise, balance_quadrants, damp_outliers

   integer, parameter, public :: least_readings = 4
   real(sp), parameter :: negligible = 0.005

   !> Jeffreys' weights, by tenths of a standard deviation from the mean residual.
   real(sp), parameter :: jeffreys(41) = [ &
      0.95, 0.95, 0.95, 0.95, 0.95, 0.95, 0.94, 0.94, 0.94, 0.93, &
      0.92, 0.92, 0.91, 0.90, 0.88, 0.87, 0.85, 0.83, 0.80, 0.77, &
      0.73, 0.69, 0.64, 0.59, 0.53, 0.47, 0.41, 0.34, 0.28, 0.23, &
      0.18, 0.14, 0.11, 0.08, 0.06, 0.04, 0.03, 0.02, 0.01, 0.01, 0.0]

contains

   pure subroutine taper_by_distance(near_km, far_km, card, distance_km, weight)
      real(sp), intent(in) :: near_km, far_km
      integer, intent(in), contiguous :: card(:)  !! by reading
      real(sp), intent(in), contiguous :: distance_km(:)  !! by card
      real(sp), intent(inout), contiguous :: weight(:)

      integer :: i

      do i = 1, size(weight)
         if (.not. distance_km(card(i)) > near_km) cycle
         weight(i) = weight(i)*(far_km - distance_km(card(i)))/(far_km - near_km + 0.000001)
         if (weight(i) < negligible) weight(i) = 0
      end do
   end subroutine taper_by_distance

   !> Scales the weights so that those above zero average 1, and counts them.
   pure subroutine normalise(weight, used)
      real(sp), intent(inout), contiguous :: weight(:)
      integer, intent(out) :: used

      used = count(weight > 0)
      if (used > 0) weight = weight/(sum(weight)/real(used, sp))
   end subroutine normalise

   !> Gives each occupied quadrant the same total weight. The quadrants start in the middle of the widest gap.
   pure subroutine balance_quadrants(gap_deg, gap_end_deg, used, card, azimuth_deg, weight)
      real(sp), intent(in) :: gap_deg, gap_end_deg
      integer, intent(in) :: used
      integer, intent(in), contiguous :: card(:)  !! by reading
      real(sp), intent(in), contiguous :: azimuth_deg(:)  !! by card
      real(sp), intent(inout), contiguous :: weight(:)

      integer :: quadrant(size(azimuth_deg)), members(0:3), i
      real(sp) :: boundary_deg(4), share

      boundary_deg = gap_end_deg - 0.5*gap_deg + [0.0, 90.0, 180.0, 270.0]
      where (boundary_deg < 0) boundary_deg = boundary_deg + 360
      where (boundary_deg > 360) boundary_deg = boundary_deg - 360
      ! An azimuth beyond all four boundaries is in the quadrant across north, like one before them all.
      quadrant = 0
      do i = 1, 4
         quadrant = quadrant + merge(1, 0, azimuth_deg > boundary_deg(i))
      end do
      quadrant = iand(quadrant, 3)
      members = 0
      do i = 1, size(weight)
         members(quadrant(card(i))) = members(quadrant(card(i))) + merge(1, 0, weight(i) > 0)
      end do
      share = real(used, sp)/real(count(members > 0), sp)
      do i = 1, size(weight)
         weight(i) = weight(i)*share/real(max(members(quadrant(card(i))), 1), sp)
      end do
   end subroutine balance_quadrants

   !> Lowers the weights of large residuals, unless the fit is good or too few readings would remain.
   pure subroutine damp_outliers(least_rms_s, residual_s, weight, used, is_outlier)
      real(sp), intent(in) :: least_rms_s
      real(sp), intent(in), contiguous :: residual_s(:)
      real(sp), intent(inout), contiguous :: weight(:)
      integer, intent(inout) :: used
      logical, intent(inout), contiguous :: is_outlier(:)

      real(sp) :: damped(size(weight)), tenths(size(weight)), mean_s, mean_square, deviation_s
      integer :: i

      mean_s = 0
      mean_square = 0
      do i = 1, size(weight)
         mean_s = mean_s + residual_s(i)*weight(i)
         mean_square = mean_square + residual_s(i)*(residual_s(i)*weight(i))
      end do
      mean_s = mean_s/real(used, sp)
      mean_square = mean_square/real(used, sp)
      if (.not. mean_square >= least_rms_s**2) return
      deviation_s = sqrt(abs(mean_square - mean_s**2))
      tenths = 1
      if (deviation_s > 0) tenths = 10*abs(residual_s - mean_s)/deviation_s + 1.5
      tenths = merge(tenths, 41.0, tenths < 41)
      do i = 1, size(weight)
         damped(i) = weight(i)*jeffreys(int(tenths(i)))
      end do
      damped = merge(0.0, damped, damped < negligible)
      if (count(damped > 0) < least_readings) return
      is_outlier = merge(tenths, 0.0, weight > 0) >= 31
      weight = damped
      call normalise(weight, used)
   end subroutine damp_outliers

end module weighting
