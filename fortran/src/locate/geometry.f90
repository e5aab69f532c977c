!> Short-distance geometry on the ellipsoid (Richter, 1958). Angles are minutes of arc.
module geometry
   use arithmetic, only: sp, is_zero
   use networks, only: station_t
   implicit none(type, external)
   private
   public :: minute_lengths_t, minute_lengths, offsets, azimuth_deg, wrapped

   real(sp), parameter, public :: degrees_per_radian = 57.29578
   real(sp), parameter :: radians_per_degree = 0.0174532, half_turn_min = 10800

   !> Kilometres per minute of arc.
   type :: minute_lengths_t
      real(sp) :: east_km, north_km
   end type minute_lengths_t

contains

   pure function minute_lengths(latitude_min) result(lengths)
      real(sp), intent(in) :: latitude_min
      type(minute_lengths_t) :: lengths

      real(sp) :: phi

      phi = radians_per_degree*(latitude_min/60)
      lengths = minute_lengths_t(parallel_km(sin(phi))*cos(phi), meridian_km(sin(phi)))
   end function minute_lengths

   elemental real(sp) function parallel_km(sine)
      real(sp), intent(in) :: sine

      parallel_km = 1.8553654 + 0.0062792*sine**2 + 0.0000319*(sine**2)**2
   end function parallel_km

   elemental real(sp) function meridian_km(sine)
      real(sp), intent(in) :: sine

      meridian_km = 1.8428071 + 0.0187098*sine**2 + 0.0001583*(sine**2)**2
   end function meridian_km

   !> Where stations lie as seen from an epicentre.
   pure subroutine offsets(latitude_min, longitude_min, station_latitude_min, station_longitude_min, &
      east_km, north_km, distance_km)
      real(sp), intent(in) :: latitude_min, longitude_min
      real(sp), intent(in), contiguous :: station_latitude_min(:), station_longitude_min(:)
      real(sp), intent(out), contiguous :: east_km(:), north_km(:), distance_km(:)

      real(sp) :: phi, sine, cosine
      integer :: i

      ! The vector forms of sin and cos round differently from the scalar ones.
      !GCC$ novector
      do i = 1, size(east_km)
         phi = radians_per_degree*((station_latitude_min(i) + latitude_min)/120)
         sine = sin(phi)
         cosine = cos(phi)
         east_km(i) = wrapped(station_longitude_min(i) - longitude_min)*parallel_km(sine)*cosine
         north_km(i) = (station_latitude_min(i) - latitude_min)*meridian_km(sine)
      end do
      distance_km = sqrt(east_km**2 + north_km**2) + 0.000001
   end subroutine offsets

   !> A longitude, or a difference of two, brought within 180 degrees of zero.
   elemental real(sp) function wrapped(angle_min)
      real(sp), intent(in) :: angle_min

      wrapped = angle_min
      if (abs(angle_min) > half_turn_min) wrapped = angle_min - 2*half_turn_min*anint(angle_min/(2*half_turn_min))
   end function wrapped

   !> From the epicentre to a station, clockwise from north; 999 for a station exactly at the epicentre.
   pure real(sp) function azimuth_deg(east_km, north_km, station, unsigned)
      real(sp), intent(in) :: east_km, north_km
      type(station_t), intent(in) :: station
      logical, intent(in) :: unsigned  !! the offsets come from coordinates without hemispheres

      real(sp) :: angle_deg

      if (is_zero(east_km) .and. is_zero(north_km)) then
         azimuth_deg = 999
      else if (unsigned) then
         azimuth_deg = eastern_form(merge(-east_km, east_km, station%is_west()), &
            merge(-north_km, north_km, station%is_south()))
      else if (station%is_west()) then
         ! The same angle as the eastern form, rounded as the classic program rounds it in the west.
         angle_deg = atan2(-east_km, north_km)*degrees_per_radian
         azimuth_deg = merge(-angle_deg, 360 - angle_deg, angle_deg <= 0)
      else
         azimuth_deg = eastern_form(east_km, north_km)
      end if
   end function azimuth_deg

   pure real(sp) function eastern_form(east_km, north_km)
      real(sp), intent(in) :: east_km, north_km

      eastern_form = atan2(east_km, north_km)*degrees_per_radian + 360
      if (eastern_form >= 360) eastern_form = eastern_form - 360
   end function eastern_form

end module geometry
