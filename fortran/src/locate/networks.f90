!> The station list.
module networks
   use, intrinsic :: iso_fortran_env, only: int32, int64
   use arithmetic, only: sp
   implicit none(type, external)
   private
   public :: station_t, calibration_t, network_t

   type :: calibration_t
      integer :: instrument_class = 0
      real(sp) :: factor = 0
      integer :: date = 0, hour_minute = 0
   end type calibration_t

   type :: station_t
      character(len=4) :: name = ''
      character(len=1) :: mute_mark = ' '
      integer :: degrees(2) = 0  !! latitude and longitude as on the card
      real(sp) :: minutes(2) = 0
      character(len=1) :: hemisphere(2) = ' '  !! N or S; E or W
      logical :: west_by_default = .false.  !! the card's letter is blank
      integer :: elevation = 0  !! in units of TEST(20) metres
      real(sp) :: latitude_min = 0, longitude_min = 0  !! north and east positive; unsigned in the USGS dialect
      real(sp) :: depth_km = 0  !! below sea level
      real(sp) :: delay_s = 0, clock_s = 0
      real(sp) :: duration_correction = 0, amplitude_correction = 0
      real(sp) :: period_s = 0
      integer :: insists_on_calibration = 0
      type(calibration_t) :: listed, current  !! from the station card; from the latest calibration card
   contains
      procedure, non_overridable :: is_south, is_west
   end type station_t

   type :: network_t
      type(station_t), allocatable :: stations(:)
      logical :: unsigned = .false.  !! the USGS dialect
      integer, allocatable, private :: slots(:)
   contains
      procedure :: index_names, find, signed_latitude, signed_longitude
   end type network_t

contains

   elemental logical function is_south(station)
      class(station_t), intent(in) :: station

      is_south = station%hemisphere(1) == 'S'
   end function is_south

   elemental logical function is_west(station)
      class(station_t), intent(in) :: station

      is_west = station%hemisphere(2) /= 'E'
   end function is_west

   !> Builds the hash table behind `find`. Of two cards with one name, the first counts.
   pure subroutine index_names(network)
      class(network_t), intent(inout) :: network

      integer :: i, slot

      if (allocated(network%slots)) deallocate (network%slots)
      allocate (network%slots(0:4*size(network%stations)), source=0)
      do i = 1, size(network%stations)
         slot = slot_of(network, network%stations(i)%name)
         if (network%slots(slot) == 0) network%slots(slot) = i
      end do
   end subroutine index_names

   !> The index of a station, or 0.
   pure integer function find(network, name)
      class(network_t), intent(in) :: network
      character(len=4), intent(in) :: name

      find = network%slots(slot_of(network, name))
   end function find

   pure integer function slot_of(network, name) result(slot)
      type(network_t), intent(in) :: network
      character(len=4), intent(in) :: name

      integer(int64), parameter :: scatter = 2654435761_int64

      slot = int(modulo(shifta(transfer(name, 0_int32)*scatter, 24), size(network%slots, kind=int64)))
      do while (network%slots(slot) /= 0)
         if (network%stations(network%slots(slot))%name == name) return
         slot = mod(slot + 1, size(network%slots))
      end do
   end function slot_of

   !> Cards give trial and fixed epicentres without hemispheres: those of the first station card apply.
   pure real(sp) function signed_latitude(network, angle_min)
      class(network_t), intent(in) :: network
      real(sp), intent(in) :: angle_min

      signed_latitude = angle_min
      if (network%stations(1)%is_south() .and. .not. network%unsigned) signed_latitude = -abs(angle_min)
   end function signed_latitude

   pure real(sp) function signed_longitude(network, angle_min)
      class(network_t), intent(in) :: network
      real(sp), intent(in) :: angle_min

      signed_longitude = angle_min
      if (network%stations(1)%is_west() .and. .not. network%unsigned) signed_longitude = -abs(angle_min)
   end function signed_longitude

end module networks
